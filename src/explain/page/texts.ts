// The half of the page that holds the two texts. Every change of a text goes through here, so that none is lost.

import { MAX_SEED } from '../../problem/limits.js';
import { SUITE } from '../../suite/suite.js';
import { formatInput } from '../../text/write-input.js';
import type { PageData } from './data.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { type Direction, type Draft, DraftHistory, type Drafts, NO_TEXT } from './history.js';
import { onUndoRequest } from './undo-requests.js';

const DIRECTIONS: Direction[] = ['undo', 'redo'];

/** Generated inputs in a row are one series, and so one step. */
const GENERATING = {};

/** If no box takes a dropped file or link, the browser would open it in place of the page. */
function refuseStrayDrop(event: DragEvent): void {
  const isOverBox = event.target instanceof HTMLTextAreaElement && !event.target.readOnly;
  if (isOverBox || event.defaultPrevented) return;
  event.preventDefault();
  if (event.dataTransfer) event.dataTransfer.dropEffect = 'none';
}

export class Texts {
  shown: Drafts = [NO_TEXT, NO_TEXT];
  private readonly history = new DraftHistory();
  private readonly generator: HTMLSelectElement = byId('generator');
  private readonly seed: HTMLInputElement = byId('seed');
  private readonly input = new Editor('input', (draft, series) => this.change([draft, this.shown[1]], series));
  private readonly output = new Editor('output', (draft, series) => this.change([this.shown[0], draft], series));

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
      this.generate();
    };
    seed.oninput = () => this.generate();
    for (const direction of DIRECTIONS) byId(direction).onclick = () => this.step(direction);
    onUndoRequest((direction) => this.step(direction));
    const output: Draft = opening.output === undefined ? NO_TEXT : { text: opening.output, origin: 'command' };
    this.show([{ text: opening.input, origin: 'command' }, output]);

    addEventListener('beforeunload', (event) => {
      if (this.history.hasEntries(this.shown)) event.preventDefault();
    });
    addEventListener('dragover', refuseStrayDrop);
    addEventListener('drop', refuseStrayDrop);
  }

  private generate(): void {
    const { generator, seed } = this;
    const test = SUITE.find((candidate) => candidate.generator === generator.value);
    if (!test || !seed.reportValidity()) return;
    this.change([{ text: formatInput(test.problems(seed.valueAsNumber)), origin: 'generator' }, NO_TEXT], GENERATING);
  }

  private change(next: Drafts, series?: object): void {
    this.history.keep(this.shown, next, series);
    if (next[0].origin !== 'generator') this.generator.value = '';
    this.show(next);
    this.onChange();
  }

  private step(direction: Direction): void {
    if (!this.history.can(direction)) return;
    const next = this.history.step(direction, this.shown);
    if (next[0] !== this.shown[0]) this.generator.value = '';
    this.show(next);
    this.onChange();
  }

  private show(drafts: Drafts): void {
    this.shown = drafts;
    this.input.show(drafts[0]);
    this.output.show(drafts[1]);
    // Unlike `disabled`, this lets a button keep the focus, and no browser restores it after a reload.
    for (const direction of DIRECTIONS) byId(direction).ariaDisabled = String(!this.history.can(direction));
  }
}
