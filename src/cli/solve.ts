import { loadInput } from '../io/read.js';
import { requireDistinct, streamTo } from '../io/write.js';
import { warmUpWriter, writeOutput } from '../text/write-output.js';
import { announceWait } from './interactive.js';

export function runSolve(input: string, { output = '-' }: { output?: string }): void {
  requireDistinct(output, input, 'the input');
  announceWait(input, 'the input');
  warmUpWriter();
  const { cases } = loadInput(input);
  streamTo(output, (write) => writeOutput(cases, write));
}
