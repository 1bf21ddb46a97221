// What a program is judged on: the suite, or one input of the contestant's own.
import type { Input } from '../cases/smaller.js';
import { SUITE } from '../cases/suite.js';
import { readFrom } from '../io/read.js';
import { CONTEST_SIZE } from '../problem/limits.js';
import { escapeControls } from '../text/quote.js';
import { readProblems } from '../text/read-input.js';

export interface Exam {
  readonly name: string;
  /** Names it in a sentence, so that the contestant can get it. */
  readonly where: string;
  readonly about?: string;
  /** Whether a program that passes is run on it with sanitizers too. */
  readonly isSanitized: boolean;
  problems(): Input;
}

/** Of the largest tests, this one has the most groups, the most rooms and the longest output. */
const SANITIZED_LARGEST: string = 'max-random';

export const SUITE_EXAMS: Exam[] = SUITE.map(({ name, generator, about, problems }) => ({
  name,
  where: `test ${name}; to get it, run cf2111d gen ${name}`,
  about,
  isSanitized: !generator.startsWith('max-') || generator === SANITIZED_LARGEST,
  problems,
}));

export function ownExam(path: string): Exam {
  const problems = readFrom(path, (file) => readProblems(file, CONTEST_SIZE));
  const where = path === '-' ? 'your input' : escapeControls(path);
  return { name: path, where, isSanitized: true, problems: () => problems };
}
