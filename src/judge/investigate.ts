// The whole of judging: build, test, and after a failure shrink and diagnose.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { causeOf, FLAKY, firstFinding, PRINTED_NOTHING, printedNothing } from './diagnose/diagnosis.js';
import { type Exam, suiteExams } from './exams.js';
import { type Compiled, compileFile } from './languages/compile.js';
import { CompileError } from './languages/language.js';
import type { Workspace } from './run/workspace.js';
import { isFlaky, smallestFailure } from './shrink/counterexample.js';
import { isShrinkable, Judge, type Trial, type Verdict } from './verdict.js';

export interface TestResult {
  readonly name: string;
  readonly verdict: Verdict;
  readonly message: string;
  readonly timeMs: number;
  readonly memoryBytes: number | null;
}

export interface Findings {
  readonly verdict: Verdict;
  readonly tests: TestResult[];
  /** The test that failed, and the failure on it, shrunk if it can be. */
  readonly failed?: { readonly exam: Exam; readonly trial: Trial };
  readonly diagnosis?: string;
  readonly compilerMessage?: string;
}

export interface Request {
  /** A file, or a command. */
  readonly subject: string | string[];
  /** Takes the place of the suite. */
  readonly only?: Exam;
  readonly timeLimitMs: number;
  onStep(doing: string): void;
  onResult(result: TestResult): void;
}

export async function investigate(request: Request, workspace: Workspace): Promise<Findings> {
  const { only, onStep } = request;
  const exams = only ? [only] : suiteExams();
  const program = await build(request, exams, workspace);
  if (program instanceof CompileError) return { verdict: 'compile-error', tests: [], compilerMessage: program.message };

  const { debugging } = program;
  const judge = new Judge(program, request.timeLimitMs, workspace);
  // Its result is wanted only after a pass, but another processor can work on it meanwhile.
  const probes = exams.filter(({ isSanitized }) => isSanitized);
  const sweep = debugging && workspace.beside((inner) => firstFinding(debugging, probes, inner));
  const { tests, failed } = await runExams(judge, exams, request);
  if (!failed) {
    onStep('looking for undefined behaviour...');
    return { verdict: 'accepted', tests, diagnosis: await sweep?.result };
  }

  sweep?.cancel();
  const { exam, trial } = failed;
  onStep('looking for a smaller input that fails...');
  const smallest = isShrinkable(trial) ? await smallestFailure(judge, trial) : trial;
  onStep('looking for the cause...');
  const notes = [
    debugging && (await causeOf(debugging, smallest, failed, workspace)),
    // A program that has passed a test knows where to print.
    tests.length === 1 && printedNothing(trial) && PRINTED_NOTHING,
    isShrinkable(trial) && (await isFlaky(judge, smallest)) && FLAKY,
  ];
  const diagnosis = notes.filter(Boolean).join('\n') || undefined;
  return { verdict: trial.verdict, tests, failed: { exam, trial: smallest }, diagnosis };
}

async function build(
  { subject, onStep }: Request,
  exams: Exam[],
  workspace: Workspace,
): Promise<Compiled | CompileError> {
  if (Array.isArray(subject)) return { command: subject, cwd: '.', env: process.env };
  onStep('compiling...');
  const generating = workspace.beside(async ({ signal }) => {
    for (const exam of exams) await nextTurn(undefined, { signal }).then(exam.paper);
  });
  try {
    return await compileFile(subject, workspace);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  } finally {
    generating.cancel();
  }
}

/** Runs the tests in order, up to the first that fails. */
async function runExams(judge: Judge, exams: Exam[], request: Request): Promise<Pick<Findings, 'tests' | 'failed'>> {
  const tests: TestResult[] = [];
  for (const [index, exam] of exams.entries()) {
    request.onStep(`running test ${index + 1} of ${exams.length}...`);
    const running = judge.test(exam.paper());
    // The next test is generated while this one runs.
    exams.at(index + 1)?.paper();
    const trial = await running;
    const { verdict, message, run } = trial;
    const timeMs = Math.round(run.processorMs ?? run.wallMs);
    tests.push({ name: exam.name, verdict, message, timeMs, memoryBytes: run.memoryBytes });
    request.onResult(tests[index]);
    if (verdict !== 'accepted') return { tests, failed: { exam, trial } };
  }
  return { tests };
}
