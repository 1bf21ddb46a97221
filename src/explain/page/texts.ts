// The half of the page that holds the two texts. Every change of a text, the generator or the seed goes through here,
// so that none is lost.

import { MAX_SEED } from '../../problem/limits.js';
import { SUITE } from '../../suite/suite.js';
import { formatInput } from '../../text/write-input.js';
import type { PageData } from './data.js';
import { byId, forgetLastPick } from './dom.js';
import { seriesOfDrag } from './drag.js';
import { Editor } from './editor.js';
import { type Direction, type Draft, DraftHistory, NO_TEXT, type State } from './history.js';
import { onUndoRequest } from './undo-requests.js';

const DIRECTIONS: Direction[] = ['undo', 'redo'];
const BAD_SEED = `Not used: a seed is a whole number from 0 to ${MAX_SEED}.`;

/** If no box takes a dropped file or link, the browser would open it in place of the page. */
function refuseStrayDrop(event: DragEvent): void {
  const isOverBox = event.target instanceof HTMLTextAreaElement && !event.target.readOnly;
  if (isOverBox || event.defaultPrevented) return;
  event.preventDefault();
  if (event.dataTransfer) event.dataTransfer.dropEffect = 'none';
}

export class Texts {
  shown: State;
  /** The latest changes of one kind in Seed, while it has the focus. */
  private seeding?: { readonly inputType: string };
  private readonly history = new DraftHistory();
  private readonly generator: HTMLSelectElement = byId('generator');
  private readonly seed: HTMLInputElement = byId('seed');
  private readonly input = new Editor('input', (draft, series) =>
    this.change({ drafts: [draft, this.shown.drafts[1]], generator: '' }, series),
  );
  private readonly output = new Editor('output', (draft, series) =>
    this.change({ drafts: [this.shown.drafts[0], draft] }, series),
  );

  constructor(
    opening: PageData,
    private readonly onChange: () => void,
  ) {
    const { generator, seed } = this;
    // Without a value of its own, an option would have its text as one, which a browser may translate.
    for (const { generator: name, about } of SUITE)
      generator.append(Object.assign(new Option(name, name), { title: about }));
    seed.max = String(MAX_SEED);
    generator.onchange = () => {
      // Without a seed nothing would be generated, and the chosen name would stand over another input.
      if (!seed.validity.valid) seed.value = seed.defaultValue;
      if (generator.value) byId<HTMLSelectElement>('case').selectedIndex = 0;
      this.generate();
    };
    seed.oninput = (event) => this.generate(seriesOfDrag(event) ?? this.seriesOfSeed(event as InputEvent));
    seed.onblur = () => {
      this.seeding = undefined;
    };
    for (const direction of DIRECTIONS) byId(direction).onclick = () => this.step(direction);
    onUndoRequest((direction) => this.step(direction));
    const output: Draft = opening.output === undefined ? NO_TEXT : { text: opening.output, origin: 'command' };
    this.shown = {
      drafts: [{ text: opening.input, origin: 'command' }, output],
      generator: '',
      seed: seed.defaultValue,
    };
    this.draw();

    // After Back or a reload, a browser may restore a seed that belongs to no step.
    addEventListener('pageshow', () => this.draw());
    addEventListener('beforeunload', (event) => {
      if (this.history.hasEntries(this.shown)) event.preventDefault();
    });
    addEventListener('dragover', refuseStrayDrop);
    addEventListener('drop', refuseStrayDrop);
  }

  /**
   * Typing, deleting and the arrows are separate series. A number field does not tell its selection, so a key that
   * replaces one is known by the length of the text.
   */
  private seriesOfSeed({ inputType }: InputEvent): object {
    const isInserted = /^insert(Text|FromPaste)/.test(inputType);
    const isTypedOver = isInserted && this.seed.value.length !== this.shown.seed.length + 1;
    if (!this.seeding || this.seeding.inputType !== inputType || isTypedOver) this.seeding = { inputType };
    return this.seeding;
  }

  private generate(series?: object): void {
    const { generator, seed } = this;
    const test = SUITE.find((candidate) => candidate.generator === generator.value);
    let { drafts } = this.shown;
    if (test && seed.validity.valid) {
      drafts = [{ text: formatInput(test.problems(seed.valueAsNumber)), origin: 'generator' }, NO_TEXT];
    }
    this.change({ drafts, generator: generator.value, seed: seed.value }, series);
  }

  private change(changes: Partial<State>, series?: object): void {
    const next = { ...this.shown, ...changes };
    this.history.keep(this.shown, next, series);
    this.show(next);
  }

  private step(direction: Direction): void {
    if (this.history.can(direction)) this.show(this.history.step(direction, this.shown));
  }

  private show(next: State): void {
    const hasNewText = next.drafts !== this.shown.drafts;
    this.shown = next;
    this.draw();
    if (hasNewText) this.onChange();
  }

  private draw(): void {
    const { drafts, generator, seed } = this.shown;
    this.input.show(drafts[0]);
    this.output.show(drafts[1]);
    if (this.generator.value !== generator) {
      this.generator.value = generator;
      forgetLastPick(this.generator);
    }
    // Setting the seed while it is being typed would move the caret.
    if (this.seed.value !== seed) this.seed.value = seed;
    byId('seed-error').textContent = this.seed.validity.valid ? '' : BAD_SEED;
    // Unlike `disabled`, this lets a button keep the focus, and no browser restores it after a reload.
    for (const direction of DIRECTIONS) byId(direction).ariaDisabled = String(!this.history.can(direction));
  }
}
