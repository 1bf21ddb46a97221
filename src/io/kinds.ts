// The kinds of file that the commands write, and how each is known by its start. These are the starts that every
// release has written, so none may be dropped.
import { toText } from '../text/decode.js';
import { START_BYTES } from './read.js';

export interface Kind {
  readonly name: string;
  recognises(start: Uint8Array): boolean;
}

/** Where the file may go on past its start, the text ends in an ellipsis. Only then may its last line be unfinished. */
const textOf = (start: Uint8Array): string => toText(start) + (start.length < START_BYTES ? '' : '…');

const textKind = (name: string, ...patterns: RegExp[]): Kind => ({
  name,
  recognises: (start) => patterns.some((pattern) => pattern.test(textOf(start))),
});

/** A file that any command may replace. */
export const BLANK = textKind('white space', /^\s*$/);

/** Lines of six rooms. */
export const SCHEDULE = textKind('a schedule', /^\s*((\d{3,9}[ \t]+){5}\d{3,9}[ \t]*([\r\n]\s*|$))+([\d \t]*…)?$/);

/** A line with n and m, and a line of rooms. */
const CASE = /\d+ +\d+ *[\r\n]+\d{3,9}\b[\d \t]*([\r\n]\s*|…?$)/;
const UNFINISHED_CASE = /(\d+ +\d+ *[\r\n]+)?[\d ]*…/;

/** A line with t, and then cases. */
export const INPUT = textKind(
  'an input',
  new RegExp(`^\\s*\\d+ *[\r\n]+(${CASE.source})+(${UNFINISHED_CASE.source})?$`),
);

/** Each way in which a verdict or a failure of `check` starts. Someone's own `case 1: 290 479` must match none. */
const MESSAGES = [
  /optimal in \d+ case/,
  /case \d+(, class \d: group|: \d+ moves?, but|: found "|: the output ends)/,
  /found ".*" on line \d+, after the last case/,
  /the output is over \d+ MiB/,
  /cannot read .+: /,
  /.+, line \d+( \(case \d+\))?: (found "|[tnm] = |room \d|the input ends)/,
  /.+: the input (is empty|is too large|has no line)/,
  /wrong call; /,
  /<\?xml version="1.0" encoding="windows-1251"\?><result outcome/,
];

/** One message, on one line. */
export const REPORT = textKind('a report', ...MESSAGES.map(({ source }) => new RegExp(`^${source}.*\\s*$`)));

export const PAGE = textKind('our page', /^<!doctype html>.*?<title>Creating a Schedule, explained</s);
