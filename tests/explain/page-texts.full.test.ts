// The page loses no text of the user's.
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { drop, inChromium, paste, shows, WORSE } from '../support/page.js';
import { SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { folder } from '../support/process.js';

const open = inChromium();
const MINE = ['1\n1 2\n100 300', '100 300 100 300 100 300'];
const FILE = resolve('examples/worse.out');

const textsOf = (page) => Promise.all([page.inputValue('#input'), page.inputValue('#output')]);

async function openAndType(context) {
  const page = await open(context);
  await page.fill('#input', MINE[0]);
  await page.fill('#output', MINE[1]);
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test.for([
  ['a generator', (page) => page.selectOption('#generator', 'tiny-ties')],
  ['Clear', (page) => page.click('#input-clear')],
  ['Open file', (page) => page.setInputFiles('#output-file', FILE)],
  ['a drop', (page) => drop(page, '#input', { files: [FILE] })],
  ['a long paste', (page) => paste(page, '#output', '100 '.repeat(30_000))],
  ['Clear of both texts', (page) => page.click('#input-clear').then(() => page.click('#output-clear'))],
])('Undo shows after %s, and brings the texts back', async ([, replace], context) => {
  const page = await openAndType(context);
  expect(await page.isVisible('#undo')).toBe(false);
  await replace(page);
  await expect.poll(() => textsOf(page)).not.toEqual(MINE);
  await page.click('#undo');
  expect(await textsOf(page)).toEqual(MINE);
  expect(await page.isVisible('#undo')).toBe(false);
  await shows(page, '#verdict').toBe('✓ Accepted optimal in 1 case');
});

test('stray keys choose several generators and seeds, and the keyboard undoes them all', async (context) => {
  const page = await openAndType(context);
  await page.focus('#input');
  await press(page, 'Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'ArrowUp', 'ArrowUp');
  expect([await page.inputValue('#seed'), await page.inputValue('#output')]).toEqual(['3', '']);
  await press(page, 'Tab', 'Enter');
  expect(await textsOf(page)).toEqual(MINE);
  expect(await page.inputValue('#generator')).toBe('');
  expect(await page.evaluate(() => document.activeElement.id)).toBe('input');
});

test('a preview says that a paste replaces the whole text, and Undo brings all of it back', async (context) => {
  const long = SAMPLE_OUT.padStart(200_000);
  const page = await open(context, { in: SAMPLE_IN, out: long });
  await shows(page, '#output-preview span').toBe('The start of 200,000 characters. A paste replaces the whole text.');
  await paste(page, '#output', '479');
  expect(await page.inputValue('#output')).toBe('479');
  await page.click('#undo');
  await page.click('#output-all');
  expect(await page.inputValue('#output')).toBe(long);
});

test.for([
  ['asks after typing', (page) => page.fill('#output', '1'), true],
  [
    'asks after Open file',
    (page) => page.setInputFiles('#output-file', FILE).then(() => shows(page, '#lost').toBe('20')),
    true,
  ],
  [
    'asks while Undo keeps what was typed',
    (page) => page.fill('#output', '1').then(() => page.click('#output-clear')),
    true,
  ],
  ['does not ask after mere looking', (page) => page.selectOption('#case', '3'), false],
  ['does not ask after a generator', (page) => page.selectOption('#generator', 'tiny-ties'), false],
])('a reload %s', async ([, act, asks], context) => {
  const page = await open(context);
  // A browser asks only on a page that has been clicked or typed in.
  await page.click('h1');
  await act(page);
  const dialogs = [];
  page.on('dialog', (dialog) => {
    dialogs.push(dialog.type());
    dialog.accept();
  });
  await page.reload();
  expect(dialogs).toEqual(asks ? ['beforeunload'] : []);
});

test('a file dropped beside the boxes is not left to the browser, and changes nothing', async (context) => {
  const page = await openAndType(context);
  await drop(page, '#picture', { files: [FILE] });
  for (const type of ['dragover', 'drop']) {
    const isLeftToBrowser = (target, name) =>
      target.dispatchEvent(new DragEvent(name, { bubbles: true, cancelable: true }));
    expect(await page.locator('#picture').evaluate(isLeftToBrowser, type)).toBe(false);
  }
  expect(await textsOf(page)).toEqual(MINE);
});

test('a dragged text still goes into a box', async (context) => {
  const page = await open(context);
  await drop(page, '#output', { text: WORSE });
  await shows(page, '#lost').toBe('20');
});

test('a dropped folder gets a message, until the next edit', async (context) => {
  const page = await openAndType(context);
  await drop(page, '#output', { files: [resolve(folder({ 'outputs/a.out': '' }), 'outputs')] });
  await shows(page, '#output-file-error').toBe('Cannot read outputs. It must be a text file, not a folder.');
  expect(await textsOf(page)).toEqual(MINE);
  expect(await page.isVisible('#undo')).toBe(false);
  await page.type('#output', ' ');
  await shows(page, '#output-file-error').toBe('');
});
