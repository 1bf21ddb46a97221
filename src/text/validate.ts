import { CONTEST_SIZE } from '../problem/limits.js';
import { decode } from './decode.js';
import { plural } from './quote.js';
import { CaseReader, type Cases } from './read-cases.js';
import { requireReadableSize } from './read-input.js';
import { CR, endOfLine, LF, plainText, Scanner } from './scanner.js';

const LINE_RULES: [broken: RegExp, fault: string][] = [
  [/^\uFEFF/, 'the file starts with a byte-order mark; expected plain ASCII'],
  [/\0/, 'the line has a NUL byte, as UTF-16 does; expected plain ASCII'],
  [/^$/, 'the line is empty; expected numbers'],
  [/^ /, 'the line starts with a space'],
  [/ $/, 'the line ends with a space'],
  [/ {2}|\t/, 'the line has a tab or a run of spaces; expected single spaces'],
  [/(^| )0\d/, 'a number has a leading zero'],
];

/** A reader that also enforces the contest's exact format, byte for byte. */
class ExactReader extends CaseReader {
  private lineStart = 0;

  override read(): Cases {
    const cases = super.read();
    if (this.lineStart < this.scanner.bytes.length) this.refuse('nothing may follow the last line', this.lineStart);
    return cases;
  }

  protected override beforeLine(numbers: number): void {
    const { bytes } = this.scanner;
    const start = this.lineStart;
    if (start >= bytes.length) this.refuse(`the input ends early; expected ${plural(numbers, 'number')}`, start);
    const end = endOfLine(bytes, start);
    const fault = contentFault(decode(bytes.subarray(start, end)), numbers) ?? endingFault(bytes, end);
    if (fault) this.refuse(fault, start);
    this.lineStart = end + 1;
  }
}

function contentFault(line: string, numbers: number): string | undefined {
  const rule = LINE_RULES.find(([broken]) => broken.test(line));
  // The reader itself names a token that is no number.
  if (rule || /[^\d ]/.test(line)) return rule?.[1];
  const found = line.split(' ', numbers + 1).length;
  if (found === numbers) return undefined;
  return `expected ${plural(numbers, 'number')} on the line; found ${found > numbers ? 'more' : found}`;
}

function endingFault(bytes: Uint8Array, end: number): string | undefined {
  if (bytes[end] === CR) return `the line ends with ${bytes[end + 1] === LF ? 'CRLF' : 'CR'}; expected LF alone`;
  return bytes[end] === LF ? undefined : 'the last line has no LF at its end';
}

/** @throws InputError unless the contest itself could give this input. */
export function validateInput(bytes: Uint8Array): void {
  requireReadableSize(bytes);
  new ExactReader(new Scanner(bytes, plainText), CONTEST_SIZE).read();
}
