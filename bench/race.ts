import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { MIB } from '../src/problem/limits.js';

export interface Figures {
  /** The median wall time. */
  readonly ms: number;
  /** The highest peak of any run. */
  readonly mib: number;
  /** The wall time in each round. */
  readonly rounds: number[];
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of the rounds' own ratios. A machine's speed drifts over minutes, but little within one round. */
export const pairedRatio = (figures: Figures, base: Figures): string =>
  median(figures.rounds.map((ms, round) => ms / base.rounds[round])).toFixed(2);

export function compile(source: string, binary: string): void {
  execFileSync('g++', ['-O2', '-o', binary, source], { stdio: 'inherit' });
}

/** Runs whole processes in alternation. Each round starts one further on, so that no place in the order is favoured. */
export function race(folder: string, commands: string[][], input: string, rounds: number): Figures[] {
  // The first variable would make every start of Node read a file of certificates. A dumb terminal gets no progress.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, TERM: 'xterm' };
  const output = join(folder, 'output');
  const runs: number[][][] = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let place = 0; place < commands.length; place++) {
      const index = (round + place) % commands.length;
      const printed = execFileSync(join(folder, 'measure'), [input, output, ...commands[index]], {
        env,
        stdio: 'pipe',
      });
      runs[index].push(String(printed).split(' ').map(Number));
      // Otherwise the next run would pay for truncating it.
      rmSync(output, { force: true });
    }
  }
  return runs.map((results) => ({
    ms: median(results.map(([ms]) => ms)),
    mib: Math.max(...results.map(([, bytes]) => bytes)) / MIB,
    rounds: results.map(([ms]) => ms),
  }));
}
