import type { OutputResult } from '../text/check-output.js';

/** What the command hands to the page. */
export interface PageData {
  readonly input: string;
  readonly output: string;
  /** The verdict on an output that left no text to show: a missing file, an empty one, or one far too large. */
  readonly resultWithoutText?: OutputResult;
  readonly case?: number;
}

/** With every `<` escaped, no text can end the script element that holds it. */
export const embed = (template: string, data: PageData): string =>
  template.replace('"PAGE_DATA"', () => JSON.stringify(data).replaceAll('<', '\\u003c'));
