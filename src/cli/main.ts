#!/usr/bin/env node
// The entry point. A plain call to solve is served from here, because loading the argument parser takes longer than
// solving a small input. Every other call goes to commands.ts, which is a bundle of its own.
import { reportFailure } from './failure.js';
import { runSolve } from './solve.js';

/** Matches `[solve] [INPUT] [-o FILE]`, unless INPUT is a bare word that may be meant as a command. */
function plainSolveCall(args: string[]): { input: string; output?: string } | undefined {
  const rest = args[0] === 'solve' ? args.slice(1) : [...args];
  const option = rest.indexOf('-o');
  const output = option >= 0 && option + 1 < rest.length ? rest.splice(option, 2)[1] : undefined;
  const [input = '-', ...extra] = rest;
  const isOption = input !== '-' && input.startsWith('-');
  const mayBeCommand = args[0] !== 'solve' && /^[a-z]+$/i.test(input);
  return extra.length > 0 || isOption || mayBeCommand ? undefined : { input, output };
}

const call = plainSolveCall(process.argv.slice(2));
if (call) {
  // Every write has finished by then, and the exit skips Node's tidying up.
  runSolve(call.input, call).then(() => process.exit(0), reportFailure);
} else {
  require('./commands.cjs');
}
