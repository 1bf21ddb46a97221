// The steps of judging, in order: build, test, shrink a failure, and diagnose.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Test } from '../suite/suite.js';
import { causeOfCompileError } from './diagnose/compile-error.js';
import { diagnose, type Failure } from './diagnose/diagnose.js';
import { findingOnTests } from './diagnose/sanitizer.js';
import { inputOf } from './input.js';
import { buildFile } from './languages/build.js';
import { CompileError, fromFirstError } from './languages/compile-error.js';
import type { Solution } from './languages/solution.js';
import type { Workspace } from './run/workspace.js';
import { smallestFailure } from './shrink/counterexample.js';
import { isShrinkable, type Result, Tester, type Verdict } from './verdict.js';

export interface Request {
  readonly fileOrCommand: string | string[];
  readonly tests: Test[];
  readonly timeLimitMs: number;
  onStep(doing: string): void;
  onResult(test: Test, result: Result): void;
}

export interface Judgement {
  readonly verdict: Verdict;
  /** Of the tests in order, up to the first that failed. */
  readonly results: Map<Test, Result>;
  readonly failure?: Failure;
  readonly diagnosis?: string;
  readonly compilerMessage?: string;
  readonly sanitizersFailed?: boolean;
}

export async function judge(request: Request, workspace: Workspace): Promise<Judgement> {
  const { tests, timeLimitMs, onStep } = request;
  const solution = await build(request, workspace);
  if (solution instanceof CompileError) {
    const diagnosis = causeOfCompileError(solution.message, String(request.fileOrCommand));
    const compilerMessage = fromFirstError(solution.message);
    return { verdict: 'compile-error', results: new Map(), diagnosis, compilerMessage };
  }

  const tester = new Tester(solution, timeLimitMs, workspace);
  // Its result is wanted only after a pass, but another processor can work on it meanwhile.
  const afterPass = workspace.beside((inner) => findingOnTests(solution, tests, inner));
  const results = await runTests(tester, request);
  const [test, result] = [...results][results.size - 1];

  let failure: Failure | undefined;
  if (result.verdict !== 'accepted') {
    afterPass.cancel();
    onStep('looking for a smaller input that fails...');
    failure = { test, result, smallest: isShrinkable(result) ? await smallestFailure(tester, result) : result };
  }

  onStep(failure ? 'looking for the cause...' : 'looking for undefined behaviour...');
  const diagnosis = await diagnose({ solution, results, failure, afterPass, tester, workspace });
  const sanitizersFailed = (await solution.sanitized?.result) === 'cannot start';
  return { verdict: result.verdict, results, failure, diagnosis, sanitizersFailed };
}

async function build(request: Request, workspace: Workspace): Promise<Solution | CompileError> {
  const { fileOrCommand, tests, onStep } = request;
  if (Array.isArray(fileOrCommand)) return { command: fileOrCommand };
  onStep('compiling...');
  const generating = workspace.beside(async ({ signal }) => {
    for (const test of tests) inputOf(await nextTurn(test, { signal }));
  });
  return buildFile(fileOrCommand, workspace).finally(generating.cancel);
}

async function runTests(tester: Tester, { tests, onStep, onResult }: Request): Promise<Map<Test, Result>> {
  const results = new Map<Test, Result>();
  for (const [index, test] of tests.entries()) {
    onStep(`running test ${index + 1} of ${tests.length}...`);
    const running = tester.test(inputOf(test));
    // The next test is generated while this one runs.
    if (index + 1 < tests.length) inputOf(tests[index + 1]);
    const result = await running;
    results.set(test, result);
    onResult(test, result);
    if (result.verdict !== 'accepted') break;
  }
  return results;
}
