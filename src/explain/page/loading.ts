// The ways in which a box gets a whole new text: a file that is opened, dropped or pasted, and a long paste.
import { MAX_INPUT_BYTES, MIB } from '../../problem/limits.js';
import { toText } from '../../text/decode.js';
import { byId } from './dom.js';

/** A browser takes seconds to lay out megabytes in a text area, so a longer text is shown only in part. */
export const MAX_SHOWN = 100_000;

const isPicture = (file: File): boolean => file.type.startsWith('image/');

export function acceptWholeTexts(name: string, replace: (text: string) => void): void {
  const area = byId<HTMLTextAreaElement>(name);
  const picker = byId<HTMLInputElement>(`${name}-file`);
  const refuse = (file: File, reason: string): void => {
    byId(`${name}-file-error`).textContent = `Cannot read ${file.name}. ${reason}`;
  };
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    try {
      if (isPicture(file)) refuse(file, 'It must be a text file, not a picture.');
      else if (file.size > MAX_INPUT_BYTES) refuse(file, `It is over the limit of ${MAX_INPUT_BYTES / MIB} MiB.`);
      else replace(toText(new Uint8Array(await file.arrayBuffer())));
    } catch {
      refuse(file, 'It must be a text file, not a folder.');
    }
    picker.value = '';
  };

  area.onpaste = (event) => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    const file = event.clipboardData?.files[0];
    // A copied file may come with its name as text, and a spreadsheet's copied cells come with a picture of them.
    const isText = pasted !== '' && (!file || (isPicture(file) && !pasted.includes(file.name)));
    if (isText && !area.readOnly && pasted.length <= MAX_SHOWN) return;
    // A picture or an empty paste is stopped too, or the browser would erase the selection.
    event.preventDefault();
    if (!isText) open(file);
    else if (area.readOnly) replace(pasted);
    else replace(area.value.slice(0, area.selectionStart) + pasted + area.value.slice(area.selectionEnd));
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
}
