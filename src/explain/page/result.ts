// The half of the page that shows the verdict, the figures and the picture.

import type { OutputResult } from '../../text/check-output.js';
import { plural } from '../../text/quote.js';
import { type CaseReview, describeFaults, movesLost } from '../review.js';
import { byId, exact, forgetLastPick } from './dom.js';
import { drawPicture, type Picture } from './picture.js';

const MAX_FAULTS = 4;
const HEADLINES: Record<OutputResult['verdict'], string> = {
  accepted: '✓ Accepted',
  'wrong-answer': '✕ Wrong answer',
  'presentation-error': '✕ Wrong output format',
};

const selector: HTMLSelectElement = byId('case');
const yoursSwitch: HTMLInputElement = byId('yours');
const optimalSwitch: HTMLInputElement = byId('optimal');
const groupField: HTMLInputElement = byId('group');
const frame: HTMLElement = byId('picture');

let reviews: CaseReview[] = [];
let picture: Picture | undefined;
let lastMessage: string | undefined;
let prefersYours = true;
let drawnWidth = 0;

function showStatus(kind: string, headline: string, message: string): void {
  for (const box of [byId('verdict'), byId('echo')]) {
    box.className = `verdict ${kind}`;
    box.children[0].textContent = headline;
    box.children[1].textContent = message;
  }
}

/** The last picture stays, dimmed, so that the page does not jump while a half-typed input is illegal. */
export function showBadInput(): void {
  showStatus('bad', '✕ The input cannot be read', 'The reason is under the input box.');
  byId('view').inert = true;
}

/**
 * Opens case `number` if it is given. Otherwise a new verdict opens the case that it names, with the user's schedule,
 * and the same verdict as before leaves the view as the user chose it.
 */
export function showResult(result: OutputResult | undefined, next: CaseReview[], number?: number): void {
  if (result) showStatus(result.verdict === 'accepted' ? 'good' : 'bad', HEADLINES[result.verdict], result.message);
  else showStatus('', 'An optimal schedule', 'Add your output to see how it compares.');
  const isNewVerdict = result?.message !== lastMessage;
  lastMessage = result?.message;
  if (isNewVerdict) prefersYours = true;

  reviews = next;
  const named = isNewVerdict ? reviews.find((review) => movesLost(review) > 0) : undefined;
  const open = named ?? reviews[selector.selectedIndex] ?? reviews[0];
  const options = document.createDocumentFragment();
  for (const review of reviews) options.append(new Option(`${review.number}${mark(review)}`));
  selector.replaceChildren(options);
  selector.selectedIndex = (number ?? open.number) - 1;
  forgetLastPick(selector);
  byId('view').inert = false;
  showCase();
}

function mark(review: CaseReview): string {
  if (!review.schedule) return '';
  if (review.moves === undefined) return review.faults.length > 0 ? ' ✕ illegal' : ' ✕ unreadable';
  return movesLost(review) > 0 ? ` ✕ loses ${exact(movesLost(review))}` : ' ✓';
}

function showCase(): void {
  const review = reviews[selector.selectedIndex];
  const { problem, optimum, moves, schedule } = review;
  yoursSwitch.disabled = !schedule;
  yoursSwitch.checked = schedule !== undefined && prefersYours;
  optimalSwitch.checked = !yoursSwitch.checked;
  byId('size').textContent =
    `${plural(problem.groups, 'group', exact)}, ${plural(problem.rooms.length, 'room', exact)}`;
  byId('optimum').textContent = exact(optimum);
  byId('moves').textContent = moves === undefined ? '–' : exact(moves);
  byId('lost').textContent = moves === undefined ? '–' : exact(optimum - moves);
  byId('complaints').textContent = describeFaults(review, MAX_FAULTS).join('\n');

  drawnWidth = frame.clientWidth;
  picture = drawPicture(review, yoursSwitch.checked, drawnWidth);
  frame.replaceChildren(picture.element);
  byId('tracer').hidden = !picture.trace;
  groupField.max = String(problem.groups);
  showTrace();
}

function showTrace(): void {
  picture?.trace?.(groupField.valueAsNumber - 1);
  highlight();
}

/** Lights up what is pointed at, or else what has the focus, or else the traced group. The caption tells about it. */
function highlight(pointed?: EventTarget | null): void {
  const lit =
    (pointed as Element | undefined)?.closest('svg [aria-label]') ??
    frame.querySelector(':focus') ??
    frame.querySelector('.traced .group');
  frame.querySelector('.lit')?.classList.remove('lit');
  lit?.classList.add('lit');
  byId('caption').textContent = lit?.getAttribute('aria-label') ?? hint();
}

/** The caption while nothing is lit. If a group is asked for, it says why that one is not drawn. */
function hint(): string {
  if (picture?.trace && !groupField.validity.valid) return `No such group: choose from 1 to ${groupField.max}.`;
  if (picture?.trace && groupField.value) return 'Your output cannot be read as far as this group.';
  if (picture?.isBundled) return 'Groups that walk the same way share a line.';
  return 'Point at a group, or tab to it, to follow it.';
}

selector.onchange = showCase;
groupField.oninput = showTrace;
for (const choice of [yoursSwitch, optimalSwitch]) {
  choice.onchange = () => {
    prefersYours = yoursSwitch.checked;
    showCase();
  };
}
for (const type of ['pointerover', 'focusin']) frame.addEventListener(type, ({ target }) => highlight(target));
for (const type of ['pointerleave', 'focusout']) frame.addEventListener(type, () => highlight());
// After Back or a reload, a browser restores the switch and the group's field, and may do so after the first drawing.
addEventListener('pageshow', showCase);
addEventListener('resize', () => {
  if (frame.clientWidth !== drawnWidth) showCase();
});
