// Every kind of slip is one step, which the keys and the buttons take back alike, wherever the focus is.
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import { drop, inChromium, press, settled, stateOfStep, textsOf } from '../support/page.js';
import { largeProblem } from '../support/problems.js';
import { cli } from '../support/process.js';

const open = inChromium();
const FILE = resolve('examples/worse.out');
const stateOf = (page) => page.evaluate(stateOfStep);

/** A generated input, and an output that was typed for it. */
async function openGenerated(context) {
  const page = await open(context);
  await page.setViewportSize({ width: 1280, height: 1000 });
  await page.selectOption('#generator', 'smallest');
  await page.locator('#output').pressSequentially('111 222 333');
  return page;
}

/** Selects the first characters of a field, and drags them with the mouse to the far end of a box's first line. */
async function drag(page, from, to) {
  await page.focus(from);
  await press(page, 'ControlOrMeta+Home', 'Shift+ArrowRight', 'Shift+ArrowRight');
  const [start, end] = await Promise.all([from, to].map((field) => page.locator(field).boundingBox()));
  await page.mouse.move(start.x + 13, start.y + 16);
  await page.mouse.down();
  await page.mouse.move(end.x + end.width - 40, end.y + 16, { steps: 8 });
  await page.mouse.up();
}

async function clickSeedUp(page) {
  const { width, height } = await page.locator('#seed').boundingBox();
  await page.click('#seed', { position: { x: width - 16, y: height / 2 - 4 } });
}

async function expectOneStep(page, slip) {
  const before = await stateOf(page);
  await slip(page);
  await expect.poll(() => stateOf(page)).not.toEqual(before);
  const after = await stateOf(page);
  async function expectBackAndForth(undo, redo) {
    await undo();
    expect(await stateOf(page)).toEqual(before);
    await redo();
    expect(await stateOf(page)).toEqual(after);
  }
  const keys = (key) => () => press(page, key);
  await expectBackAndForth(keys('Control+z'), keys('Control+y'));
  for (const control of ['#seed', '#generator', '#input', '#output-clear', '#case', '#optimal']) {
    await settled(page);
    await page.focus(control);
    await expectBackAndForth(keys('Control+z'), keys('Control+Shift+Z'));
  }
  await expectBackAndForth(
    () => page.click('#undo'),
    () => page.tap('#redo'),
  );
}

test.for([
  ["Seed's arrow", clickSeedUp],
  ['a stray digit in Seed', (page) => page.press('#seed', '7')],
  ['an emptied Seed', (page) => page.fill('#seed', '')],
  ['another generator', (page) => page.selectOption('#generator', 'tiny-ties')],
  ['no generator', (page) => page.selectOption('#generator', '')],
  ['typing in a generated input', (page) => page.press('#input', '7')],
  ['Clear', (page) => page.click('#input-clear')],
  [
    'a file dropped while Seed has the focus',
    (page) => page.focus('#seed').then(() => drop(page, '#output', { files: [FILE] })),
  ],
])('%s is one step', async ([, slip], context) => {
  await expectOneStep(await openGenerated(context), slip);
});

test.for([
  ['typing over the seed', (page) => press(page, 'ControlOrMeta+a', '9', '8')],
  ['a digit after the field was left', (page) => page.focus('#output').then(() => page.press('#seed', '9'))],
  ['deleting', (page) => press(page, 'Backspace', 'Backspace')],
  ['the arrows', (page) => press(page, 'ArrowUp', 'ArrowUp')],
  ['a wrong generator', (page) => page.selectOption('#generator', 'smallest')],
])('right after a seed was typed, %s is one step', async ([, slip], context) => {
  const page = await open(context);
  await page.selectOption('#generator', 'tiny-ties');
  await page.focus('#seed');
  await press(page, 'ControlOrMeta+a', ...'12345');
  await expectOneStep(page, slip);
});

test('each pick of a generator is a step', async (context) => {
  const page = await open(context);
  await page.selectOption('#generator', 'tiny-ties');
  await expectOneStep(page, () => page.selectOption('#generator', 'smallest'));
});

test.for([
  ['within a box', '#output', '1 222 33311'],
  ['to the other box', '#input', '1 222 333'],
])('a drag %s is one step', async ([, to, output], context) => {
  const page = await openGenerated(context);
  await expectOneStep(page, () => drag(page, '#output', to));
  expect(await page.inputValue('#output')).toBe(output);
});

test('two drags and a text from outside are three steps', async (context) => {
  const page = await openGenerated(context);
  await drag(page, '#output', '#output');
  await expectOneStep(page, () => drag(page, '#output', '#output'));
  await drag(page, '#output', '#output');
  await expectOneStep(page, () => drop(page, '#output', { text: '444' }));
});

test('after an Undo, Seed works with the generator that has come back', async (context) => {
  const page = await openGenerated(context);
  await page.press('#seed', 'ArrowUp');
  await press(page, 'Control+z', 'ArrowDown');
  expect(await textsOf(page)).toEqual([cli(['gen', 'smallest', '--seed', '0']).stdout, '']);
});

test('a seed with no generator is a step of its own, also right after a generated input', async (context) => {
  const page = await open(context);
  await page.selectOption('#generator', 'smallest');
  await page.selectOption('#generator', '');
  await page.focus('#seed');
  await expectOneStep(page, () => press(page, 'Home', '2', '3'));
  expect(await page.inputValue('#seed')).toBe('231');
});

test('Follow group makes no step, and leaves the keys to the page', async (context) => {
  const page = await open(context, { in: inputText([largeProblem(100)]) });
  await page.press('#seed', 'ArrowUp');
  await page.locator('#group').pressSequentially('2');
  await press(page, 'Control+z');
  expect([await page.inputValue('#seed'), await page.inputValue('#group')]).toEqual(['1', '2']);
});
