// The page loses no text of the user's.
import { truncateSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { drop, inChromium, paste, press, settled, shows, textsOf, WORSE } from '../support/page.js';
import { SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { folder } from '../support/process.js';

const open = inChromium();
const MINE = ['1\n1 2\n100 300', '100 300 100 300 100 300'];
const FILE = resolve('examples/worse.out');

const enabled = (page) =>
  page.getByRole('button', { name: /^(Undo|Redo)$/, disabled: false, exact: true }).allTextContents();

const openMine = (context) => open(context, { in: MINE[0], out: MINE[1] });

test.for([
  ['a generator', (page) => page.selectOption('#generator', 'tiny-ties')],
  ['Clear', (page) => page.click('#input-clear')],
  ['Open file', (page) => page.setInputFiles('#output-file', FILE)],
  ['a drop', (page) => drop(page, '#input', { files: [FILE] })],
  ['a long paste', (page) => paste(page, '#output', '100 '.repeat(30_000))],
  ['a pasted file', (page) => paste(page, '#output', '', { name: 'a.out', content: WORSE })],
])('after %s, Undo brings the texts back, and Redo takes that back', async ([, replace], context) => {
  const page = await openMine(context);
  expect(await enabled(page)).toEqual([]);
  await replace(page);
  await expect.poll(() => textsOf(page)).not.toEqual(MINE);
  const replacements = await textsOf(page);
  await page.click('#undo');
  expect([await textsOf(page), await enabled(page)]).toEqual([MINE, ['Redo']]);
  await shows(page, '#verdict').toBe('✓ Accepted optimal in 1 case');
  await page.click('#redo');
  expect([await textsOf(page), await enabled(page)]).toEqual([replacements, ['Undo']]);
});

test('two Clears take two Undos, and a third does nothing', async (context) => {
  const page = await openMine(context);
  await page.click('#input-clear');
  await page.click('#output-clear');
  await page.click('#undo', { clickCount: 3 });
  expect([await textsOf(page), await enabled(page)]).toEqual([MINE, ['Redo']]);
});

test.for([360, 1280])(
  'at %i px, Undo stays under the pointer, and a click too many loses nothing',
  async (width, context) => {
    const page = await open(context);
    await page.setViewportSize({ width, height: 640 });
    await page.click('#input-clear');
    await paste(page, '#input', MINE[0].padEnd(200_000));
    await paste(page, '#output', MINE[1].padEnd(200_000));
    const pasted = await textsOf(page);
    await page.selectOption('#generator', 'tiny-ties');
    await settled(page);
    await page.hover('#undo');
    const { y } = await page.locator('#undo').boundingBox();
    for (const _ of ['click', 'a click too many']) {
      await page.mouse.down();
      await page.mouse.up();
      await settled(page);
      expect(Math.abs((await page.locator('#undo').boundingBox()).y - y)).toBeLessThan(2);
    }
    expect(await textsOf(page)).toEqual([pasted[0], '']);
    await page.click('#redo');
    expect(await textsOf(page)).toEqual(pasted);
    await shows(page, '#verdict').toBe('✓ Accepted optimal in 1 case');
  },
);

test('a replacement after an Undo keeps both what it replaces and what Redo held', async (context) => {
  const page = await openMine(context);
  await page.fill('#output', 'second thoughts');
  await page.click('#undo');
  await page.selectOption('#generator', 'tiny-ties');
  await page.click('#undo');
  expect(await textsOf(page)).toEqual(MINE);
  await page.click('#undo');
  expect([await textsOf(page), await enabled(page)]).toEqual([[MINE[0], 'second thoughts'], ['Redo']]);
});

test('stray keys choose several generators and seeds, and the keyboard undoes them all', async (context) => {
  const page = await openMine(context);
  await page.focus('#input');
  await press(page, 'Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'ArrowUp', 'ArrowUp');
  expect([await page.inputValue('#seed'), await page.inputValue('#output')]).toEqual(['3', '']);
  const generated = await textsOf(page);
  // Each of the two picks is a step, and the two changes of the seed are one.
  await page.focus('#undo');
  await press(page, 'Enter', 'Enter', 'Enter');
  expect([await textsOf(page), await enabled(page)]).toEqual([MINE, ['Redo']]);
  expect(await page.inputValue('#generator')).toBe('');

  // A button keeps the focus when it becomes disabled.
  await settled(page);
  expect(await page.evaluate(() => document.activeElement.id)).toBe('undo');
  await press(page, 'Enter', 'Tab', 'Enter', 'Enter', 'Enter');
  expect(await textsOf(page)).toEqual(generated);
  await settled(page);
  expect(await page.evaluate(() => document.activeElement.id)).toBe('redo');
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

test('a copy of all of a preview is the whole text, and a copy of a part is that part', async (context) => {
  const long = SAMPLE_OUT.padEnd(200_000);
  const page = await open(context, { in: SAMPLE_IN, out: long });
  const pasteIntoInput = async () => {
    await page.click('#input-clear');
    await page.press('#input', 'ControlOrMeta+V');
  };
  await page.locator('#output').selectText();
  await press(page, 'ControlOrMeta+C');
  await pasteIntoInput();
  await page.click('#input-all');
  expect(await page.inputValue('#input')).toBe(long);

  await page.dblclick('#output', { position: { x: 15, y: 12 } });
  await press(page, 'ControlOrMeta+C');
  await pasteIntoInput();
  expect((await page.inputValue('#input')).trim()).toBe(SAMPLE_OUT.split(' ')[0]);
});

test('a copied file opens though its name comes with it, but cells that come with a picture are text', async (context) => {
  const page = await open(context);
  expect(await paste(page, '#output', '100\t200', { name: 'image.png', type: 'image/png', content: 'PNG' })).toBe(true);
  expect(await paste(page, '#output', 'a.out', { name: 'a.out', content: WORSE })).toBe(false);
  await expect.poll(() => page.inputValue('#output')).toBe(WORSE);
});

test('a new text is shown from its start, also once the box has the focus', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: `${'1 '.repeat(200)}\n`.repeat(100) });
  const scrollOf = () => page.locator('#output').evaluate((area) => [area.scrollLeft, area.scrollTop]);
  await page.locator('#output').evaluate((area) => area.scrollTo(1000, 1000));
  await paste(page, '#output', '', { name: 'a.out', content: `${'2 '.repeat(200)}\n`.repeat(100) });
  await expect.poll(() => page.inputValue('#output')).toMatch(/^2 /);
  expect(await scrollOf()).toEqual([0, 0]);
  await page.press('#output-clear', 'Tab');
  await settled(page);
  expect(await scrollOf()).toEqual([0, 0]);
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
  [
    'asks while only Redo keeps a file',
    (page) => page.setInputFiles('#output-file', FILE).then(() => page.click('#undo')),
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
  const page = await openMine(context);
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

test('a file past the limit is refused, and the box keeps its text', async (context) => {
  const page = await openMine(context);
  const file = resolve(folder({ 'huge.out': '' }), 'huge.out');
  truncateSync(file, 256 * 2 ** 20 + 1);
  await drop(page, '#output', { files: [file] });
  await shows(page, '#output-file-error').toBe('Cannot read huge.out. It is over the limit of 256 MiB.');
  expect(await textsOf(page)).toEqual(MINE);
});

test.for([
  ['its Clear', (page) => page.click('#output-clear')],
  ['a generator', (page) => page.selectOption('#generator', 'tiny-ties')],
  ['an edit of the input', (page) => page.type('#input', ' ')],
])('the message under an empty box goes with %s', async ([, change], context) => {
  const page = await open(context);
  await drop(page, '#output', { files: [resolve('docs/page.png')] });
  await shows(page, '#output-file-error').toContain('Cannot read page.png');
  await change(page);
  expect(await page.textContent('#output-file-error')).toBe('');
});

test('a dropped folder gets a message, until the next edit', async (context) => {
  const page = await openMine(context);
  await drop(page, '#output', { files: [resolve(folder({ 'outputs/a.out': '' }), 'outputs')] });
  await shows(page, '#output-file-error').toBe('Cannot read outputs. It must be a text file, not a folder.');
  expect(await textsOf(page)).toEqual(MINE);
  expect(await enabled(page)).toEqual([]);
  await page.type('#output', ' ');
  await shows(page, '#output-file-error').toBe('');
});
