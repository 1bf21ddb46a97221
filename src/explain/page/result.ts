// The half of the page that shows the verdict, the figures and the picture.

import type { OutputResult } from '../../text/check-output.js';
import { plural } from '../../text/quote.js';
import { type Account, complaints, severity } from '../accounts.js';
import { byId, exact } from './dom.js';
import { drawPicture, type Picture } from './picture.js';

const MAX_COMPLAINTS: number = 4;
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

let accounts: Account[] = [];
let picture: Picture | undefined;
let prefersYours: boolean = true;
let drawnWidth: number = 0;

function showStatus(kind: string, headline: string, message: string): void {
  byId('verdict').className = kind;
  byId('headline').textContent = headline;
  byId('message').textContent = message;
}

export function showResult(result: OutputResult | undefined): void {
  if (result) showStatus(result.verdict === 'accepted' ? 'good' : 'bad', HEADLINES[result.verdict], result.message);
  else showStatus('', 'An optimal schedule', 'Add your output to see how it compares.');
}

/** The last picture stays, dimmed, so that the page does not jump while someone types through illegal texts. */
export function showBadInput(): void {
  showStatus('bad', '✕ The input cannot be read', 'The reason is under the input box.');
  byId('view').inert = true;
}

/** Opens case `number` if it is given. Otherwise it stays on the open case, unless only others are faulty. */
export function showCases(next: Account[], number?: number): void {
  accounts = next;
  byId('view').inert = false;
  const open = accounts[selector.selectedIndex];
  const options = document.createDocumentFragment();
  for (const account of accounts) options.append(new Option(`${account.number}${mark(account)}`));
  selector.replaceChildren(options);
  const faulty = [open, ...accounts].find((account) => account && severity(account) > 0);
  selector.selectedIndex = (number ?? (faulty ?? open ?? accounts[0]).number) - 1;
  showCase();
}

function mark(account: Account): string {
  if (!account.reading) return '';
  if (account.moves === undefined) return account.faults.length > 0 ? ' ✕ illegal' : ' ✕ unreadable';
  return severity(account) > 0 ? ` ✕ loses ${exact(severity(account))}` : ' ✓';
}

function showCase(): void {
  const account = accounts[selector.selectedIndex];
  const { problem, optimum, moves, reading } = account;
  yoursSwitch.disabled = !reading;
  (reading && prefersYours ? yoursSwitch : optimalSwitch).checked = true;
  byId('size').textContent =
    `${plural(problem.groups, 'group', exact)}, ${plural(problem.rooms.length, 'room', exact)}`;
  byId('optimum').textContent = exact(optimum);
  byId('moves').textContent = moves === undefined ? '–' : exact(moves);
  byId('lost').textContent = moves === undefined ? '–' : exact(optimum - moves);
  byId('complaints').textContent = complaints(account, MAX_COMPLAINTS).join('\n');

  drawnWidth = frame.clientWidth;
  picture = drawPicture(account, yoursSwitch.checked, drawnWidth);
  frame.replaceChildren(picture.element);
  byId('tracer').hidden = !picture.trace;
  groupField.max = String(problem.groups);
  showTrace();
}

function showTrace(): void {
  picture?.trace?.(groupField.valueAsNumber - 1);
  highlight();
}

/** Lights up what is pointed at, or else the focused or traced group, and tells about it in the caption. */
function highlight(pointed?: EventTarget | null): void {
  const lit =
    (pointed as Element | undefined)?.closest('svg [aria-label]') ??
    frame.querySelector('.group:focus, .traced .group');
  frame.querySelector('.lit')?.classList.remove('lit');
  lit?.classList.add('lit');
  const hint = picture?.trace ? 'Each line bundles many groups.' : 'Point at a group, or tab to it, to follow it.';
  byId('caption').textContent = lit?.getAttribute('aria-label') ?? hint;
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
addEventListener('resize', () => {
  if (frame.clientWidth !== drawnWidth) showCase();
});
