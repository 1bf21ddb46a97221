import { toText } from '../../text/decode.js';
import { byId, exact } from './dom.js';

/** A browser takes seconds to lay out megabytes in a text area, so a longer text is shown only in part. */
const MAX_SHOWN = 100_000;
const PREVIEW = 2000;

/** A text that can be typed, pasted, dropped or opened. */
export class Editor {
  text = '';
  private readonly area: HTMLTextAreaElement;
  private readonly notice: HTMLElement;

  constructor(name: string, onEdit: () => void) {
    this.area = byId(name);
    this.notice = byId(`${name}-preview`);
    const { area } = this;
    const picker = byId<HTMLInputElement>(`${name}-file`);
    const replace = (text: string): void => {
      this.set(text);
      onEdit();
    };
    const open = async (file: File | undefined): Promise<void> => {
      if (file) replace(toText(new Uint8Array(await file.arrayBuffer())));
      picker.value = '';
    };

    area.oninput = () => {
      this.text = area.value;
      onEdit();
    };
    area.onpaste = (event) => {
      const pasted = event.clipboardData?.getData('text') ?? '';
      if (pasted === '' || (!area.readOnly && pasted.length <= MAX_SHOWN)) return;
      event.preventDefault();
      if (area.readOnly) replace(pasted);
      else replace(area.value.slice(0, area.selectionStart) + pasted + area.value.slice(area.selectionEnd));
    };
    area.ondragover = (event) => event.preventDefault();
    area.ondrop = (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      open(event.dataTransfer.files[0]);
    };
    picker.onchange = () => open(picker.files?.[0]);
    byId(`${name}-open`).onclick = () => picker.click();
    byId(`${name}-clear`).onclick = () => replace('');
    byId(`${name}-all`).onclick = () => this.set(this.text, true);
  }

  set(text: string, whole: boolean = text.length <= MAX_SHOWN): void {
    this.text = text;
    this.area.value = whole ? text : `${text.slice(0, PREVIEW)}…`;
    this.area.readOnly = !whole;
    this.notice.hidden = whole;
    this.notice.children[0].textContent = `The start of ${exact(text.length)} characters.`;
  }
}
