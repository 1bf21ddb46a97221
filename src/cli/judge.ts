import picocolors from 'picocolors';
import type { Colors } from 'picocolors/types.js';
import { SUITE } from '../cases/suite.js';
import { UsageError } from '../io/errors.js';
import { save } from '../io/save.js';
import { print, requireDistinct } from '../io/write.js';
import { compileFile } from '../judge/compile.js';
import { MEASURES_MEMORY } from '../judge/family.js';
import { isShrinkable, Judge, type TestResult, type Trial, type Verdict } from '../judge/judge.js';
import { CompileError } from '../judge/languages.js';
import { block, counterexampleReport, paintVerdict, testLine } from '../judge/report.js';
import type { Workspace } from '../judge/run.js';
import { withWorkspace } from '../judge/workspace.js';
import { decode, toUtf8 } from '../text/decode.js';
import { escapeControls } from '../text/quote.js';
import { formatInput } from '../text/write-input.js';
import { EXIT_FAILED, EXIT_WRONG_CALL, reportFailure, tell } from './failure.js';
import { AT_TERMINAL, progress } from './progress.js';

interface Options {
  readonly timeLimit: number;
  readonly save?: string;
  readonly json?: boolean;
}

interface Findings {
  readonly verdict: Verdict;
  readonly tests: TestResult[];
  /** The failing test, shrunk if it can be. */
  readonly failure?: Trial;
  readonly compilerMessage?: string;
}

const colors: Colors = picocolors.createColors(AT_TERMINAL && !process.env.NO_COLOR);

/** `command` is what followed `--`, if that was there; it is also the end of `operands`. */
export async function runJudge(operands: string[], command: string[] | undefined, options: Options): Promise<void> {
  try {
    if (!operands[0] || operands.length !== (command?.length ?? 1)) {
      throw new UsageError('judge takes one FILE, or -- and then a COMMAND');
    }
    if (options.json && options.save === '-') throw new UsageError('--json and --save cannot share standard output');
    for (const operand of operands) requireDistinct(options.save ?? '-', operand, 'the program to judge');
    if (!MEASURES_MEMORY) tell('memory is measured and limited only on Linux');
    const findings = await withWorkspace((workspace) => investigate(command ?? operands[0], options, workspace));
    print(options.json ? asJson(findings) : asText(findings, options));
    if (options.json && findings.compilerMessage) tell(`the compiler says:\n${block(findings.compilerMessage)}`);
    if (options.save && findings.failure) save(options.save, formatInput(findings.failure.problems));
    process.exitCode = findings.verdict === 'accepted' ? 0 : EXIT_FAILED;
  } catch (error) {
    // Exit code 1 is a verdict, so nothing else may end with it.
    reportFailure(error);
    process.exitCode = EXIT_WRONG_CALL;
  }
}

async function investigate(subject: string | string[], options: Options, workspace: Workspace): Promise<Findings> {
  const show = options.json ? (): void => {} : progress;
  const tests: TestResult[] = [];
  try {
    show('compiling...');
    const program = Array.isArray(subject) ? { command: subject, cwd: '.' } : await compileFile(subject, workspace);
    const judge = new Judge(program, options.timeLimit * 1000, workspace);
    const failure = await judge.runSuite(
      ({ name }) => show(`${name}: running test ${tests.length + 1} of ${SUITE.length}...`),
      (result) => {
        tests.push(result);
        show();
        if (!options.json) print(testLine(result, colors));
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

function asText({ verdict, tests, failure, compilerMessage }: Findings, options: Options): string {
  const headline = paintVerdict(verdict, colors);
  if (compilerMessage) return `${headline}\n${block(compilerMessage)}`;
  if (!failure) return `\n${headline} on all ${tests.length} tests\n`;
  if (isShrinkable(failure)) {
    const where = options.save ? `It is in ${escapeControls(options.save)}.` : 'To get it, run again with --save FILE.';
    return `\n${counterexampleReport(failure, where, colors)}`;
  }
  const { name, about } = SUITE[tests.length - 1];
  return `\n${headline}: ${failure.message}\nThe test: ${about}. To get it, run cf2111d gen ${name}\n`;
}

function asJson({ verdict, tests, failure }: Findings): string {
  const counterexample =
    failure && isShrinkable(failure)
      ? { input: formatInput(failure.problems), output: decode(toUtf8(failure.run.output)), message: failure.message }
      : null;
  return `${JSON.stringify({ verdict, tests, counterexample }, null, 2)}\n`;
}
