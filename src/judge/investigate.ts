import { SUITE } from '../cases/suite.js';
import { compileFile } from '../languages/compile.js';
import { CompileError } from '../languages/language.js';
import type { Workspace } from '../process/workspace.js';
import { isShrinkable, Judge, type TestResult, type Trial, type Verdict } from './judge.js';

export interface Findings {
  readonly verdict: Verdict;
  readonly tests: TestResult[];
  /** The failing test, shrunk if it can be. */
  readonly failure?: Trial;
  readonly compilerMessage?: string;
}

export async function investigate(
  subject: string | string[],
  options: { timeLimit: number },
  workspace: Workspace,
  show: (text?: string) => void,
  onResult: (result: TestResult) => void,
): Promise<Findings> {
  const tests: TestResult[] = [];
  try {
    show('compiling...');
    const program = Array.isArray(subject)
      ? { command: subject, cwd: '.', env: process.env }
      : await compileFile(subject, workspace);
    const judge = new Judge(program, options.timeLimit * 1000, workspace);
    const failure = await judge.runSuite(
      ({ name }) => show(`${name}: running test ${tests.length + 1} of ${SUITE.length}...`),
      (result) => {
        tests.push(result);
        show();
        onResult(result);
      },
    );
    if (!failure) return { verdict: 'accepted', tests };
    show('looking for a smaller input that fails...');
    return { verdict: failure.verdict, tests, failure: isShrinkable(failure) ? await judge.shrink(failure) : failure };
  } catch (error) {
    if (error instanceof CompileError) return { verdict: 'compile-error', tests, compilerMessage: error.message };
    throw error;
  } finally {
    show();
  }
}
