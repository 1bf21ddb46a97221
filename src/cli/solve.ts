import { SCHEDULE } from '../io/kinds.js';
import { loadInput } from '../io/read.js';
import { requireDistinct, requireReplaceable, save } from '../io/save.js';
import { languageOf } from '../judge/languages/languages.js';
import { InputError } from '../problem/errors.js';
import { asArgument } from '../text/quote.js';
import type { Cases } from '../text/read-cases.js';
import { warmUpWriter, writeOutput } from '../text/write-output.js';
import { announceWait } from './interactive.js';

export async function runSolve(input: string, { output = '-' }: { output?: string }): Promise<void> {
  requireDistinct(output, input, 'the input');
  requireReplaceable(output, SCHEDULE);
  announceWait(input, 'the input');
  warmUpWriter();
  const cases = loadCases(input);
  await save(output, (write) => writeOutput(cases, write));
}

/** Whoever gives a program in place of an input is told how to judge it. */
function loadCases(path: string): Cases {
  try {
    return loadInput(path).cases;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const language = languageOf(path);
    if (!language) throw error;
    const command = `cf2111d judge ${asArgument(path)}`;
    throw new InputError(`${error.message}. To judge a program in ${language.name}, run ${command}`);
  }
}
