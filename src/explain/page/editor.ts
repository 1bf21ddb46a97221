import { toText } from '../../text/decode.js';
import { byId, exact } from './dom.js';
import { type Draft, NO_TEXT } from './history.js';

/** A browser takes seconds to lay out megabytes in a text area, so a longer text is shown only in part. */
const MAX_SHOWN = 100_000;
const PREVIEW = 2000;

interface Listener {
  onTyped(): void;
  /** The listener, not the editor, shows the new text, since the old one must be kept first. */
  onReplace(draft: Draft): void;
}

/** A text that can be typed, pasted, dropped or opened. */
export class Editor {
  draft: Draft = NO_TEXT;
  private readonly area: HTMLTextAreaElement;
  private readonly notice: HTMLElement;
  private readonly fileError: HTMLElement;

  constructor(name: string, { onTyped, onReplace }: Listener) {
    this.area = byId(name);
    this.notice = byId(`${name}-preview`);
    this.fileError = byId(`${name}-file-error`);
    const { area, fileError } = this;
    const picker = byId<HTMLInputElement>(`${name}-file`);
    const replace = (text: string): void => onReplace({ text, origin: 'loaded' });
    const open = async (file: File | undefined): Promise<void> => {
      if (!file) return;
      try {
        replace(toText(new Uint8Array(await file.arrayBuffer())));
      } catch {
        fileError.textContent = `Cannot read ${file.name}. It must be a text file, not a folder.`;
      }
      picker.value = '';
    };

    area.oninput = () => {
      this.draft = area.value === '' ? NO_TEXT : { text: area.value, origin: 'typed' };
      fileError.textContent = '';
      onTyped();
    };
    area.oncopy = (event) => {
      if (!area.readOnly || area.selectionEnd - area.selectionStart < area.value.length) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', this.draft.text);
    };
    area.onpaste = (event) => {
      const pasted = event.clipboardData?.getData('text') ?? '';
      const file = event.clipboardData?.files[0];
      // A copied file may come with its name as text, and a spreadsheet's copied cells come with a picture of them.
      const isCells = pasted !== '' && file?.type.startsWith('image/');
      if (file && !isCells) {
        event.preventDefault();
        open(file);
      } else if (pasted !== '' && (area.readOnly || pasted.length > MAX_SHOWN)) {
        event.preventDefault();
        if (area.readOnly) replace(pasted);
        else replace(area.value.slice(0, area.selectionStart) + pasted + area.value.slice(area.selectionEnd));
      }
    };
    // A dragged text is left to the browser, which inserts it.
    area.ondragover = (event) => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    };
    area.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      open(event.dataTransfer.files[0]);
    };
    picker.onchange = () => open(picker.files?.[0]);
    byId(`${name}-open`).onclick = () => picker.click();
    byId(`${name}-clear`).onclick = () => onReplace(NO_TEXT);
    byId(`${name}-all`).onclick = () => this.show(this.draft, true);
  }

  show(draft: Draft, whole: boolean = draft.text.length <= MAX_SHOWN): void {
    const { text } = draft;
    this.draft = draft;
    this.area.value = whole ? text : `${text.slice(0, PREVIEW)}…`;
    // The caret goes to the start too, or the box would scroll to the end when it gets the focus.
    this.area.setSelectionRange(0, 0);
    this.area.scrollTo(0, 0);
    this.area.readOnly = !whole;
    this.notice.hidden = whole;
    this.notice.children[0].textContent = `The start of ${exact(text.length)} characters. A paste replaces the whole text.`;
    this.fileError.textContent = '';
  }
}
