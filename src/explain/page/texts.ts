// The half of the page that holds the two texts. Every replacement of a text goes through here, so that none is lost.

import { MAX_SEED } from '../../problem/limits.js';
import { SUITE } from '../../suite/suite.js';
import { formatInput } from '../../text/write-input.js';
import type { PageData } from './data.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { type Direction, DraftHistory, type Drafts, NO_TEXT } from './history.js';

const DIRECTIONS: Direction[] = ['undo', 'redo'];

/** If no box takes a dropped file or link, the browser would open it in place of the page. */
function refuseStrayDrop(event: DragEvent): void {
  const isOverBox = event.target instanceof HTMLTextAreaElement && !event.target.readOnly;
  if (isOverBox || event.defaultPrevented) return;
  event.preventDefault();
  if (event.dataTransfer) event.dataTransfer.dropEffect = 'none';
}

export class Texts {
  private readonly history = new DraftHistory();
  private readonly generator: HTMLSelectElement = byId('generator');
  private readonly seed: HTMLInputElement = byId('seed');
  private readonly input = new Editor('input', {
    onTyped: () => this.changed(),
    onReplace: (draft) => this.replace([draft, this.output.draft]),
  });
  private readonly output: Editor = new Editor('output', {
    onTyped: () => this.changed(),
    onReplace: (draft) => this.replace([this.input.draft, draft]),
  });

  constructor(
    opening: PageData,
    private readonly onChange: () => void,
  ) {
    const { generator, seed } = this;
    for (const test of SUITE) generator.append(Object.assign(new Option(test.generator), { title: test.about }));
    seed.max = String(MAX_SEED);
    generator.onchange = () => {
      // Without a seed nothing would be generated, and the chosen name would stand over another input.
      if (!seed.validity.valid) seed.value = seed.defaultValue;
      this.generate();
    };
    seed.oninput = () => this.generate();
    for (const direction of DIRECTIONS) byId(direction).onclick = () => this.step(direction);
    this.input.show({ text: opening.input, origin: 'command' });
    this.output.show(opening.output === undefined ? NO_TEXT : { text: opening.output, origin: 'command' });

    addEventListener('beforeunload', (event) => {
      if (this.history.hasEntries(this.shown)) event.preventDefault();
    });
    addEventListener('dragover', refuseStrayDrop);
    addEventListener('drop', refuseStrayDrop);
  }

  get shown(): Drafts {
    return [this.input.draft, this.output.draft];
  }

  private generate(): void {
    const { generator, seed } = this;
    const test = SUITE.find((candidate) => candidate.generator === generator.value);
    if (!test || !seed.reportValidity()) return;
    this.replace([{ text: formatInput(test.problems(seed.valueAsNumber)), origin: 'generator' }, NO_TEXT]);
  }

  private replace(next: Drafts): void {
    this.history.keep(this.shown, next);
    this.show(next);
  }

  private step(direction: Direction): void {
    if (!this.history.can(direction)) return;
    this.show(this.history.step(direction, this.shown));
    this.generator.value = '';
  }

  private show([input, output]: Drafts): void {
    if (input !== this.input.draft) this.input.show(input);
    if (output !== this.output.draft) this.output.show(output);
    // Unlike `disabled`, this lets a button keep the focus, and no browser restores it after a reload.
    for (const direction of DIRECTIONS) byId(direction).ariaDisabled = String(!this.history.can(direction));
    this.changed();
  }

  private changed(): void {
    if (this.input.draft.origin !== 'generator') this.generator.value = '';
    this.onChange();
  }
}
