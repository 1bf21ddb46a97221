// The whole of judging: build, test, and after a failure shrink and diagnose.
import { type Compiled, compileFile } from '../languages/compile.js';
import { CompileError } from '../languages/language.js';
import type { Workspace } from '../process/workspace.js';
import { isFlaky, smallestFailure } from './counterexample.js';
import { compilerFinding, FLAKY, firstFinding, PRINTED_NOTHING, type Probe, printedNothing } from './diagnosis.js';
import { type Exam, suiteExams } from './exams.js';
import { isShrinkable, Judge, type Trial, type Verdict } from './trial.js';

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
  const { subject, only, onStep } = request;
  const exams = only ? [only] : suiteExams();
  let program: Compiled;
  try {
    onStep('compiling...');
    program = Array.isArray(subject)
      ? { command: subject, cwd: '.', env: process.env }
      : await compileFile(subject, workspace);
  } catch (error) {
    if (error instanceof CompileError) return { verdict: 'compile-error', tests: [], compilerMessage: error.message };
    throw error;
  }
  const { debugging } = program;
  const judge = new Judge(program, request.timeLimitMs, workspace);
  // Its result is wanted only after a pass, but another processor can work on it meanwhile.
  const probes = exams.filter(({ isSanitized }) => isSanitized);
  const sweep = debugging && workspace.beside((inner) => firstFinding(debugging, probes, inner));

  const tests: TestResult[] = [];
  for (const exam of exams) {
    onStep(`running test ${tests.length + 1} of ${exams.length}...`);
    const running = judge.test(exam.paper());
    // The next test is generated while this one runs.
    exams.at(tests.length + 1)?.paper();
    const trial = await running;
    const { verdict, message, run } = trial;
    const timeMs = Math.round(run.processorMs ?? run.wallMs);
    tests.push({ name: exam.name, verdict, message, timeMs, memoryBytes: run.memoryBytes });
    request.onResult(tests[tests.length - 1]);
    if (verdict === 'accepted') continue;

    sweep?.cancel();
    onStep('looking for a smaller input that fails...');
    const smallest = isShrinkable(trial) ? await smallestFailure(judge, trial) : trial;
    onStep('looking for the cause...');
    const suspects: Probe[] = [
      ...(smallest.problems === trial.problems ? [] : [probe('the smallest failing input', smallest)]),
      probe(exam.where, trial),
    ];
    const notes = [
      debugging && ((await firstFinding(debugging, suspects, workspace)) ?? (await compilerFinding(debugging))),
      // A program that has passed a test knows where to print.
      tests.length === 1 && printedNothing(trial) && PRINTED_NOTHING,
      isShrinkable(trial) && (await isFlaky(judge, smallest)) && FLAKY,
    ];
    return {
      verdict,
      tests,
      failed: { exam, trial: smallest },
      diagnosis: notes.filter(Boolean).join('\n') || undefined,
    };
  }
  onStep('looking for undefined behaviour...');
  return { verdict: 'accepted', tests, diagnosis: await sweep?.result };
}

const probe = (where: string, failure: Trial): Probe => ({ where, paper: () => failure, failure });
