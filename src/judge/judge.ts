// The steps of judging, in order: build, test, shrink a failure, and diagnose.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Test } from '../suite/suite.js';
import { diagnose } from './diagnose/diagnose.js';
import type { Failure } from './diagnose/evidence.js';
import { neighbourIn } from './diagnose/neighbour.js';
import { findingOnTests } from './diagnose/sanitizer.js';
import { hugeStaticArrays } from './diagnose/static-arrays.js';
import { stoppedAt } from './diagnose/stopped-at.js';
import { compilerVersions, interpreterVersions } from './diagnose/versions.js';
import { inputOf } from './input.js';
import { buildFile } from './languages/build.js';
import { CompileError, fromFirstError, keepCompileError } from './languages/compile-error.js';
import type { Solution } from './languages/solution.js';
import type { Workspace } from './run/workspace.js';
import { smallestFailure } from './shrink/counterexample.js';
import { smallestRunaway } from './shrink/runaway.js';
import { type Result, Tester, type Verdict } from './verdict.js';

/**
 * A test that runs this long may end in a time-out. If the stack dump needs a build of its own, that starts now, so
 * that the report need not wait for it.
 */
const LONG_RUN_MS = 500;

export interface Request {
  readonly fileOrCommand: string | string[];
  readonly tests: Test[];
  readonly timeLimitMs: number;
  onStep(doing: string): void;
  onResult(test: Test, result: Result): void;
}

/** All that `judge` reports. */
export interface Judgement {
  readonly verdict: Verdict;
  /** The result of each test that was run, in order. The run stops at the first failure. */
  readonly results: Map<Test, Result>;
  readonly failure?: Failure;
  readonly diagnosis?: string;
  /** The compiler or interpreter here, and those on Codeforces, where they differ. */
  readonly versions?: string;
  readonly compilerMessage?: string;
  readonly sanitizersFailed?: boolean;
}

export async function judge(request: Request, workspace: Workspace): Promise<Judgement> {
  const { tests, onStep } = request;
  const solution = await build(request, workspace);
  if (solution instanceof CompileError) return refusal(solution, String(request.fileOrCommand));

  // The sanitized runs matter only if every test passes. They start now, so that another processor can work on them.
  const afterPass = workspace.beside((inner) => findingOnTests(solution, tests, inner));
  const tester = new Tester(solution, request.timeLimitMs, workspace);
  const results = await runTests(tester, request, workspace);
  const [test, result] = [...results][results.size - 1];

  // The run that asks for the line starts now, so that it goes on beside the advice and the search.
  const forLine = result.run.exceeded && workspace.beside((inner) => stoppedAt(tester, { test, result }, inner));
  let failure: Failure | undefined;
  if (result.verdict !== 'accepted') {
    afterPass.cancel();
    onStep('looking for a smaller input that fails...');
    failure = { test, result, counterexample: result.run.exceeded ? undefined : await smallestFailure(tester, result) };
  }

  onStep(failure ? 'looking for the cause...' : 'looking for undefined behaviour...');
  const advice = await diagnose({ solution, results, failure, afterPass, tester, workspace });
  const versions = advice.length > 0 ? undefined : interpreterVersions(solution, result);
  const sanitizersFailed = (await solution.sanitized?.result) === 'cannot start';

  // This search comes after the advice, which may rest on the files that the program left when it was stopped.
  if (forLine) {
    onStep('looking for a smaller input that breaks a limit...');
    const passed = [...results.values()].slice(0, -1);
    failure = { test, result, counterexample: await smallestRunaway(tester, result, passed) };
    const line = await forLine.result;
    if (line) advice.push(line);
  }
  const diagnosis = advice.join('\n') || undefined;
  return { verdict: result.verdict, results, failure, diagnosis, versions, sanitizersFailed };
}

async function build(request: Request, workspace: Workspace): Promise<Solution | CompileError> {
  const { fileOrCommand, tests, onStep } = request;
  if (Array.isArray(fileOrCommand)) return { command: fileOrCommand };
  onStep('compiling...');
  const generating = workspace.beside(async ({ signal }) => {
    for (const test of tests) inputOf(await nextTurn(test, { signal }));
  });
  try {
    return await buildFile(fileOrCommand, workspace, onStep);
  } catch (error) {
    workspace.requireRoom(0);
    return keepCompileError(error);
  } finally {
    generating.cancel();
  }
}

function refusal({ message, tool }: CompileError, path: string): Judgement {
  const neighbour = neighbourIn(message, path);
  return {
    verdict: 'compile-error',
    results: new Map(),
    diagnosis: neighbour ?? hugeStaticArrays(message),
    versions: neighbour ? undefined : compilerVersions(tool, path),
    compilerMessage: fromFirstError(message),
  };
}

/** Runs the tests up to the first failure. */
async function runTests(
  tester: Tester,
  { tests, onStep, onResult }: Request,
  workspace: Workspace,
): Promise<Map<Test, Result>> {
  const results = new Map<Test, Result>();
  for (const [index, test] of tests.entries()) {
    onStep(`running test ${index + 1} of ${tests.length}...`);
    // If the stack dump's build fails, `stoppedAt` learns of it.
    const longRun = setTimeout(() => tester.solution.stackDump?.().catch(() => {}), LONG_RUN_MS);
    const running = tester.runWithRetry(inputOf(test)).finally(() => clearTimeout(longRun));
    // The next test is generated while this one runs.
    if (index + 1 < tests.length) inputOf(tests[index + 1]);
    const result = await running;
    if (result.verdict !== 'accepted') workspace.requireRoom(result.run.output.length);
    results.set(test, result);
    onResult(test, result);
    if (result.verdict !== 'accepted') break;
  }
  return results;
}
