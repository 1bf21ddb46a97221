// The page's entry point: it keeps the result in step with the two texts.

import { sum } from '../../lists.js';
import { InputError } from '../../problem/errors.js';
import { checkOutput } from '../../text/check-output.js';
import { encode } from '../../text/decode.js';
import { readInput } from '../../text/read-input.js';
import { reviewCases } from '../review.js';
import type { PageData } from './data.js';
import { byId } from './dom.js';
import { NO_TEXT } from './history.js';
import { showBadInput, showResult } from './result.js';
import { Texts } from './texts.js';

/** After a key, the update waits for a pause in the typing. The wait is 1 ms for every so many characters of text. */
const CHARACTERS_PER_MS = 25_000;

const data: PageData = JSON.parse(byId('data').textContent ?? '');
const texts = new Texts(data, updateSoon);
let timer: number | undefined;

function updateSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(updateInPlace, sum(texts.shown.drafts, ({ text }) => text.length) / CHARACTERS_PER_MS);
}

/** In a narrow window the result lies above the texts, so a change of its height would move the box being edited. */
function updateInPlace(): void {
  const focused = document.activeElement?.closest('#texts *');
  const focusTop = (): number => focused?.getBoundingClientRect().top ?? 0;
  const before = focusTop();
  update();
  scrollBy(0, focusTop() - before);
}

function update(opening?: PageData): void {
  const [input, output] = texts.shown.drafts;
  let error = '';
  try {
    const cases = readInput(encode(input.text));
    const schedule = output === NO_TEXT ? undefined : encode(output.text);
    const result = schedule ? checkOutput(cases, schedule) : opening?.result;
    showResult(result, [...reviewCases(cases, schedule)], opening?.case);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    error = thrown.message;
    showBadInput();
  }
  byId('input-error').textContent = error;
  byId('input').ariaInvalid = String(error !== '');
}

update(data);
