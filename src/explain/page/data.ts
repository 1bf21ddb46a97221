import type { OutputResult } from '../../text/check-output.js';

/** What the command hands to the page. */
export interface PageData {
  readonly input: string;
  /** Missing if there is no text to check: no file was given, or it was unreadable or far too large. */
  readonly output?: string;
  /** The command's verdict. The page checks an output itself, and uses this only when `output` is missing. */
  readonly result?: OutputResult;
  readonly case?: number;
}

/** Puts the data into the page. Every `<` is escaped, so that no text can end the script element that holds it. */
export const embed = (template: string, data: PageData): string =>
  template.replace('"PAGE_DATA"', () => JSON.stringify(data).replaceAll('<', '\\u003c'));
