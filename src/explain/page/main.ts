// The page's entry point: it keeps the result in step with the two texts.

import { InputError } from '../../problem/errors.js';
import { MAX_SEED } from '../../problem/limits.js';
import { SUITE } from '../../suite/suite.js';
import { checkOutput } from '../../text/check-output.js';
import { encode } from '../../text/decode.js';
import { readInput } from '../../text/read-input.js';
import { formatInput } from '../../text/write-input.js';
import { reviewCases } from '../review.js';
import type { PageData } from './data.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { showBadInput, showCases, showResult } from './result.js';

/** After a key, the update waits for a pause in the typing. The wait is 1 ms for every so many characters of text. */
const CHARACTERS_PER_MS = 25_000;

const data: PageData = JSON.parse(byId('data').textContent ?? '');
const generator: HTMLSelectElement = byId('generator');
const seed: HTMLInputElement = byId('seed');
const input = new Editor('input', () => {
  generator.value = '';
  updateSoon();
});
const output = new Editor('output', updateSoon);
let timer: number | undefined;

function updateSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => update(), (input.text.length + output.text.length) / CHARACTERS_PER_MS);
}

function update(opening?: PageData): void {
  let error = '';
  try {
    const cases = readInput(encode(input.text));
    const schedule = output.text === '' ? undefined : encode(output.text);
    showResult(schedule ? checkOutput(cases, schedule) : opening?.result);
    showCases([...reviewCases(cases, schedule)], opening?.case);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    error = thrown.message;
    showBadInput();
  }
  byId('input-error').textContent = error;
  byId('input').ariaInvalid = String(error !== '');
}

function generate(): void {
  const test = SUITE.find((candidate) => candidate.generator === generator.value);
  if (!test || !seed.reportValidity()) return;
  input.set(formatInput(test.problems(seed.valueAsNumber)));
  output.set('');
  update();
}

for (const test of SUITE) generator.append(Object.assign(new Option(test.generator), { title: test.about }));
seed.max = String(MAX_SEED);
generator.onchange = generate;
seed.oninput = generate;
input.set(data.input);
output.set(data.output);
update(data);
