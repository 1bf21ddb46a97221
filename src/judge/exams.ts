// What a program is judged on: the suite, or one input of the contestant's own.

import { readFrom } from '../io/read.js';
import { CONTEST_SIZE } from '../problem/limits.js';
import { SUITE } from '../suite/suite.js';
import { escapeControls } from '../text/quote.js';
import { readProblems } from '../text/read-input.js';
import { type Paper, toPaper } from './paper.js';

export interface Exam {
  readonly name: string;
  /** Names it in a sentence, so that the contestant can get it. */
  readonly where: string;
  readonly about?: string;
  /** Whether a program that passes is run on it with sanitizers too. */
  readonly isSanitized: boolean;
  paper(): Paper;
}

/** Of the largest tests, this one has the most groups, the most rooms and the longest output. */
const SANITIZED_LARGEST: string = 'max-random';

export const suiteExams = (): Exam[] =>
  SUITE.map(({ name, generator, about, problems }) => {
    let paper: Paper | undefined;
    return {
      name,
      where: `test ${name}; to get it, run cf2111d gen ${name}`,
      about,
      isSanitized: !generator.startsWith('max-') || generator === SANITIZED_LARGEST,
      paper: () => (paper ??= toPaper(problems())),
    };
  });

export function ownExam(path: string): Exam {
  const paper = toPaper(readFrom(path, (file) => readProblems(file, CONTEST_SIZE)));
  const where = path === '-' ? 'your input' : escapeControls(path);
  return { name: path, where, isSanitized: true, paper: () => paper };
}
