import type { OutputResult } from '../../text/check-output.js';

/** What the command hands to the page. */
export interface PageData {
  readonly input: string;
  readonly output: string;
  /** The page judges for itself, unless the output left no text: a missing file, an empty one, or one far too large. */
  readonly result?: OutputResult;
  readonly case?: number;
}

/** With every `<` escaped, no text can end the script element that holds it. */
export const embed = (template: string, data: PageData): string =>
  template.replace('"PAGE_DATA"', () => JSON.stringify(data).replaceAll('<', '\\u003c'));
