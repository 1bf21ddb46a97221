// The texts as they were before each step, for Undo and Redo to bring back.

/** A text in one of the two boxes, and where it came from. Every edit makes a new draft. */
export interface Draft {
  readonly text: string;
  /** A `loaded` text was opened, dropped or pasted in one piece. */
  readonly origin: 'command' | 'generator' | 'loaded' | 'typed' | 'nowhere';
}

/** A box that holds nothing. An empty file is different: it is an output, and gets a verdict. */
export const NO_TEXT: Draft = { text: '', origin: 'nowhere' };

/** The input and the output. They are kept and brought back together, since an output fits only its own input. */
export type Drafts = readonly [input: Draft, output: Draft];

export type Direction = 'undo' | 'redo';

const isWorthKeeping = ({ text, origin }: Draft): boolean => text !== '' && origin !== 'generator';
const isEntered = ({ text, origin }: Draft): boolean => text !== '' && (origin === 'typed' || origin === 'loaded');

export class DraftHistory {
  private readonly stacks: Record<Direction, Drafts[]> = { undo: [], redo: [] };
  private lastSeries?: object;

  can(direction: Direction): boolean {
    return this.stacks[direction].length > 0;
  }

  /**
   * Keeps the shown texts before `next` replaces them. Changes in a row that name the same `series`, such as the keys
   * of one number, are one step.
   */
  keep(shown: Drafts, next: Drafts, series?: object): void {
    const isSame = shown.every(({ text, origin }, box) => text === next[box].text && origin === next[box].origin);
    if (isSame || (series && series === this.lastSeries)) return;
    this.lastSeries = series;
    const { undo, redo } = this.stacks;
    undo.push(shown);
    // A new step empties Redo. A text that only Redo held moves to the far end of Undo, so that it is not lost.
    const held = new Set(undo.flat());
    undo.unshift(...redo.splice(0).filter((drafts) => drafts.some((each) => isWorthKeeping(each) && !held.has(each))));
  }

  /** Returns the texts to bring back, and keeps the shown ones for the other button. Requires `can(direction)`. */
  step(direction: Direction, shown: Drafts): Drafts {
    this.lastSeries = undefined;
    this.stacks[direction === 'undo' ? 'redo' : 'undo'].push(shown);
    return this.stacks[direction].pop() as Drafts;
  }

  /** Whether leaving the page would lose a text that the user has entered, be it shown or kept. */
  hasEntries(shown: Drafts): boolean {
    return [shown, ...this.stacks.undo, ...this.stacks.redo].flat().some(isEntered);
  }
}
