// The problem's statement, written once and set in the three formats that the judges want.

import { maxMoves } from '../problem/bound.js';
import {
  CLASSES,
  CONTEST_SIZE,
  HOSTED_TIME_LIMIT_SECONDS,
  MAX_ROOM,
  MEMORY_LIMIT_MIB,
  MIN_ROOM,
} from '../problem/limits.js';
import { SAMPLE } from '../suite/generators.js';
import { filesOf } from '../suite/suite.js';

export const TITLE = 'Creating a Schedule';
export const SOURCE = 'Codeforces 2111D';

/** Paragraphs of plain text and $math$, which Markdown and TeX both take as they are. */
const SECTIONS: { heading?: string; paragraphs: string[] }[] = [
  {
    paragraphs: [
      `A faculty wants its students to get some exercise. It has $n$ groups and $m$ rooms. Today each group attends ${CLASSES} classes, and all groups keep the same hours. A room holds one group at a time.`,
      "To find a room's floor, strike the last two digits off its number: room 1207 is on floor 12. In each break, a group takes the stairs from its last room to its next, and from floor $x$ to floor $y$ it walks $|x - y|$ floors.",
      'Choose a room for every group in every class, so that the floors walked by all groups together are as many as possible.',
    ],
  },
  {
    heading: 'Input',
    paragraphs: [
      `The first line holds $t$, the number of test cases ($1 \\le t \\le ${CONTEST_SIZE.cases}$). Two lines follow for each case.`,
      `The first holds $n$ and $m$ ($1 \\le n \\le m \\le ${CONTEST_SIZE.rooms}$). The second holds the $m$ room numbers, all different, each from $${MIN_ROOM}$ to $${MAX_ROOM}$.`,
      `All cases together have at most $${CONTEST_SIZE.rooms}$ rooms.`,
    ],
  },
  {
    heading: 'Output',
    paragraphs: [
      `For each case, print $n$ lines, one for each group, with its ${CLASSES} rooms in the order of the classes. Any schedule with the largest total is accepted.`,
    ],
  },
  {
    heading: 'Notes',
    paragraphs: [
      `The largest totals in the sample's cases are ${SAMPLE.map(maxMoves).join(', ')}.`,
      `The limits are ${HOSTED_TIME_LIMIT_SECONDS} seconds and ${MEMORY_LIMIT_MIB} MiB. The problem and its sample input come from ${SOURCE}; this wording and the other tests do not.`,
    ],
  },
];

/** The longest start of an overlong line that has at most 80 characters and ends before a space. */
const FULL_LINE = /(?=.{81})(.{1,80}) /g;

function typeset(headingFor: (heading: string) => string): string {
  const blocks = SECTIONS.flatMap(({ heading, paragraphs }) =>
    heading ? [headingFor(heading), ...paragraphs] : paragraphs,
  );
  return `${blocks.join('\n\n')}\n`;
}

/** Hydro shows the fences named input1 and output1 as a sample. */
export function markdownStatement(): string {
  const { input, answer } = filesOf(SAMPLE);
  const fenced = (name: string, text: string): string => `\`\`\`${name}\n${text}\`\`\`\n`;
  return [
    typeset((heading) => `## ${heading}`),
    '## Sample\n',
    fenced('input1', input),
    fenced('output1', answer),
  ].join('\n');
}

/** problemtools adds the sample by itself. */
export const texStatement = (): string =>
  `\\problemname{${TITLE}}\n\n${typeset((heading) => `\\section*{${heading}}`)}`;

export function plainStatement(): string {
  const { input, answer } = filesOf(SAMPLE);
  const text = typeset((heading) => heading.toUpperCase())
    .replaceAll('$', '')
    .replaceAll('\\le', '<=');
  // Not every viewer wraps the lines of a text file.
  const wrapped = text.replace(FULL_LINE, '$1\n');
  return `${TITLE}\n\n${wrapped}\nSAMPLE INPUT\n\n${input}\nSAMPLE OUTPUT\n\n${answer}`;
}
