// The half of the page that holds the two texts. Every replacement of a text goes through here, so that none is lost.

import { MAX_SEED } from '../../problem/limits.js';
import { SUITE } from '../../suite/suite.js';
import { formatInput } from '../../text/write-input.js';
import type { PageData } from './data.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { DraftHistory, type Drafts } from './history.js';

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
  private readonly undoButton: HTMLElement = byId('undo');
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
    generator.onchange = () => this.generate();
    seed.oninput = () => this.generate();
    this.undoButton.onclick = () => this.undo();
    this.input.show({ text: opening.input, origin: 'command' });
    this.output.show({ text: opening.output, origin: 'command' });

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
    this.replace([
      { text: formatInput(test.problems(seed.valueAsNumber)), origin: 'generator' },
      { text: '', origin: 'generator' },
    ]);
  }

  private replace(next: Drafts): void {
    this.history.keep(this.shown, next);
    this.show(next);
  }

  private undo(): void {
    const isByKeyboard = this.undoButton.matches(':focus-visible');
    this.show(this.history.undo(this.shown));
    this.generator.value = '';
    // A hidden button cannot keep the focus, so the input box gets it. After a tap that would open a phone's keyboard,
    // so it is done only after a key.
    if (isByKeyboard && this.undoButton.hidden) byId('input').focus();
  }

  private show([input, output]: Drafts): void {
    if (input !== this.input.draft) this.input.show(input);
    if (output !== this.output.draft) this.output.show(output);
    this.undoButton.hidden = !this.history.canUndo;
    this.changed();
  }

  private changed(): void {
    if (this.input.draft.origin !== 'generator') this.generator.value = '';
    this.onChange();
  }
}
