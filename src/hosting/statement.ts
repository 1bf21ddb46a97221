// Turns statement.md into Markdown, TeX and plain text. It uses only headings, text and $math$, so that is simple.
import { packageFile } from '../io/assets.js';
import { maxMoves } from '../problem/bound.js';
import * as limits from '../problem/limits.js';
import { SAMPLE } from '../suite/generators.js';
import { filesOf } from '../suite/suite.js';

export const TITLE = 'Creating a Schedule';
export const SOURCE = 'Codeforces 2111D';

/** In a line of over 80 characters, the words that fit into the first 80. */
const FULL_LINE = /(?=.{81})(.{1,80}) /g;

function typeset(headingFor: (heading: string) => string): string {
  const sampleTotals = SAMPLE.map(maxMoves).join(', ');
  const values: Record<string, unknown> = { ...limits, ...limits.CONTEST_SIZE, SOURCE, sampleTotals };
  return packageFile('dist/statement.md')
    .replace(/\{(\w+)\}/g, (_, name) => String(values[name]))
    .replace(/^## (.*)/gm, (_, heading) => headingFor(heading));
}

/** Hydro shows the fences named input1 and output1 as a sample. */
export function markdownStatement(): string {
  const { input, answer } = filesOf(SAMPLE);
  const fenced = (name: string, text: string): string => `\`\`\`${name}\n${text}\`\`\`\n`;
  return `${typeset((heading) => `## ${heading}`)}\n## Sample\n\n${fenced('input1', input)}\n${fenced('output1', answer)}`;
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
