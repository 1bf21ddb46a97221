// The page as it was before each step, for Undo and Redo to bring back.

/** A text in one of the two boxes, and where it came from. Every edit makes a new draft. */
export interface Draft {
  readonly text: string;
  /** A `loaded` text was opened, dropped or pasted in one piece. */
  readonly origin: 'command' | 'generator' | 'loaded' | 'typed' | 'nowhere';
}

/** A box that holds nothing. An empty file is different: it is an output, and gets a verdict. */
export const NO_TEXT: Draft = { text: '', origin: 'nowhere' };

/**
 * All that a step can change. It is kept and brought back as a whole, since an output fits only its own input, and a
 * generated input only its own generator and seed.
 */
export interface State {
  readonly drafts: readonly [input: Draft, output: Draft];
  readonly generator: string;
  readonly seed: string;
}

export type Direction = 'undo' | 'redo';

const isWorthKeeping = ({ text, origin }: Draft): boolean => text !== '' && origin !== 'generator';
const isEntered = ({ text, origin }: Draft): boolean => text !== '' && (origin === 'typed' || origin === 'loaded');
const draftsIn = (...states: State[]): Draft[] => states.flatMap(({ drafts }) => drafts);

const isSame = (one: State, other: State): boolean =>
  one.generator === other.generator &&
  one.seed === other.seed &&
  one.drafts.every(({ text, origin }, box) => text === other.drafts[box].text && origin === other.drafts[box].origin);

export class DraftHistory {
  private readonly stacks: Record<Direction, State[]> = { undo: [], redo: [] };
  private lastSeries?: object;

  can(direction: Direction): boolean {
    return this.stacks[direction].length > 0;
  }

  /**
   * Keeps the shown state before `next` replaces it. Changes in a row that name the same `series`, such as the keys
   * of one number, are one step.
   */
  keep(shown: State, next: State, series?: object): void {
    if (isSame(shown, next) || (series && series === this.lastSeries)) return;
    this.lastSeries = series;
    const { undo, redo } = this.stacks;
    undo.push(shown);
    // A new step empties Redo. A text that only Redo held moves to the far end of Undo, so that it is not lost.
    const held = new Set(draftsIn(...undo));
    undo.unshift(
      ...redo.splice(0).filter(({ drafts }) => drafts.some((each) => isWorthKeeping(each) && !held.has(each))),
    );
  }

  /** Returns the state to bring back, and keeps the shown one for the other button. Requires `can(direction)`. */
  step(direction: Direction, shown: State): State {
    this.lastSeries = undefined;
    this.stacks[direction === 'undo' ? 'redo' : 'undo'].push(shown);
    return this.stacks[direction].pop() as State;
  }

  /** Whether leaving the page would lose a text that the user has entered, be it shown or kept. */
  hasEntries(shown: State): boolean {
    return draftsIn(shown, ...this.stacks.undo, ...this.stacks.redo).some(isEntered);
  }
}
