// A box for a text: it shows a draft, and makes a new one of each edit.
import { byId, exact } from './dom.js';
import { seriesOfDrag } from './drag.js';
import { type Draft, NO_TEXT } from './history.js';
import { acceptWholeTexts, MAX_SHOWN } from './loading.js';

const PREVIEW = 2000;

/** Typing and deleting are separate series, so that Undo can bring back a number that was typed and then erased. */
const KEYSTROKES = [/^insert(Text|LineBreak)|Composition/, /^delete(Content|Word)/];

/** How a draft stands in the box. */
interface View {
  readonly isWhole: boolean;
  readonly selection: [start: number, end: number];
  readonly scroll: [left: number, top: number];
}

/** The caret goes to the start too, or the box would scroll to the end when it gets the focus. */
const fromStart = (isWhole: boolean): View => ({ isWhole, selection: [0, 0], scroll: [0, 0] });

export class Editor {
  private draft: Draft = NO_TEXT;
  /** Each earlier draft's view when it was last shown, which comes back with it. */
  private readonly views = new WeakMap<Draft, View>();
  /** The latest keystrokes of one kind in one place, and where they left the caret, while the box has the focus. */
  private series?: { readonly kind?: RegExp; caret?: number };
  private readonly area: HTMLTextAreaElement;

  constructor(
    private readonly name: string,
    onChange: (draft: Draft, series?: object) => void,
  ) {
    this.area = byId(name);
    const { area } = this;
    // An input method selects the text that it is composing, so only its start tells where the user put the caret.
    area.addEventListener('compositionstart', () => this.beforeEdit());
    area.onbeforeinput = ({ isComposing }) => {
      if (!isComposing) this.beforeEdit();
    };
    area.oninput = (event) => {
      const kind = KEYSTROKES.find((pattern) => pattern.test((event as InputEvent).inputType));
      if (!kind || kind !== this.series?.kind) this.series = { kind };
      this.series.caret = area.selectionEnd;
      this.draft = area.value === '' ? NO_TEXT : { text: area.value, origin: 'typed' };
      onChange(this.draft, seriesOfDrag(event) ?? this.series);
    };
    area.onblur = () => {
      this.series = undefined;
    };
    area.oncopy = (event) => {
      if (!area.readOnly || area.selectionEnd - area.selectionStart < area.value.length) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', this.draft.text);
    };
    acceptWholeTexts(name, (text) => onChange({ text, origin: 'loaded' }));
    byId(`${name}-clear`).onclick = () => onChange(NO_TEXT);
    byId(`${name}-all`).onclick = () => this.draw(fromStart(true));
  }

  show(draft: Draft): void {
    // Any change on the page outdates the refusal of a file, even one that leaves this box as it is.
    byId(`${this.name}-file-error`).textContent = '';
    if (draft === this.draft) return;
    this.keepView();
    this.draft = draft;
    this.draw(this.views.get(draft) ?? fromStart(draft.text.length <= MAX_SHOWN));
  }

  private beforeEdit(): void {
    const { selectionStart, selectionEnd } = this.area;
    if (selectionStart !== selectionEnd || selectionEnd !== this.series?.caret) this.series = undefined;
    this.keepView();
  }

  private keepView(): void {
    const { readOnly, selectionStart, selectionEnd, scrollLeft, scrollTop } = this.area;
    this.views.set(this.draft, {
      isWhole: !readOnly,
      selection: [selectionStart, selectionEnd],
      scroll: [scrollLeft, scrollTop],
    });
  }

  private draw({ isWhole, selection, scroll }: View): void {
    const { area, name } = this;
    const { text } = this.draft;
    area.value = isWhole ? text : `${text.slice(0, PREVIEW)}…`;
    area.setSelectionRange(...selection);
    area.scrollTo(...scroll);
    area.readOnly = !isWhole;
    const notice = byId(`${name}-preview`);
    notice.hidden = isWhole;
    notice.children[0].textContent = `The start of ${exact(text.length)} characters. A paste replaces the whole text.`;
  }
}
