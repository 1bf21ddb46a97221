// The user's texts that have been replaced, for Undo to bring back.

/** A text in one of the two boxes, and where it came from. Every edit makes a new draft. */
export interface Draft {
  readonly text: string;
  /** A `loaded` text was opened, dropped or pasted in one piece. */
  readonly origin: 'command' | 'generator' | 'loaded' | 'typed';
}

/** The input and the output. They are kept and brought back together, since an output fits only its own input. */
export type Drafts = readonly [input: Draft, output: Draft];

const isOwn = ({ text, origin }: Draft): boolean => text !== '' && origin !== 'generator';

export class DraftHistory {
  /** A stack: Undo takes from its end. */
  private readonly kept: Drafts[] = [];

  get canUndo(): boolean {
    return this.kept.length > 0;
  }

  /** Keeps the shown texts before `next` replaces them. Nothing is kept if Undo would already bring them back. */
  keep(shown: Drafts, next: Drafts): void {
    const losesText = shown.some(({ text }, box) => text !== '' && text !== next[box].text);
    if (losesText && this.unkept(shown).length > 0) this.kept.push(shown);
  }

  /** Returns the texts to bring back. If the user has typed in `shown`, it is kept for a later Undo. */
  undo(shown: Drafts): Drafts {
    if (this.unkept(shown).some(({ origin }) => origin === 'typed')) this.kept.unshift(shown);
    return this.kept.pop() ?? shown;
  }

  /** Whether leaving the page would lose a text that the user has entered, be it shown or kept. */
  hasEntries(shown: Drafts): boolean {
    return [...shown, ...this.kept.flat()].some((draft) => isOwn(draft) && draft.origin !== 'command');
  }

  /** The user's own texts that the next Undo would not bring back. */
  private unkept(shown: Drafts): Draft[] {
    return shown.filter((draft) => isOwn(draft) && !this.kept.at(-1)?.includes(draft));
  }
}
