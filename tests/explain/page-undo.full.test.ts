// The page has one history, for the keys, the buttons and the browser's menu.
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import { drop, inChromium, paste, press, shows, textsOf, WORSE } from '../support/page.js';
import { largeProblem, SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';

const open = inChromium();
const UNDO = 'Control+z';
const REDO = 'Control+Shift+Z';
const FILE = resolve('examples/worse.out');
const LONG = SAMPLE_OUT.padStart(200_000);

/** Puts a text, or else a picture, on the clipboard, and presses the keys that paste it over the whole output. */
async function pasteOverOutput(page, text) {
  await page.context().grantPermissions(['clipboard-write', 'clipboard-read']);
  await page.focus('#output');
  await page.evaluate(async (copied) => {
    if (copied) return navigator.clipboard.writeText(copied);
    const canvas = new OffscreenCanvas(9, 9);
    canvas.getContext('2d');
    return navigator.clipboard.write([new ClipboardItem({ 'image/png': await canvas.convertToBlob() })]);
  }, text);
  await press(page, 'ControlOrMeta+a', 'ControlOrMeta+v');
}

/** The output after each of these keys. */
async function outputsAfter(page, ...keys) {
  const outputs = [];
  for (const key of keys) {
    await press(page, key);
    outputs.push(await page.inputValue('#output'));
  }
  return outputs;
}

async function openAndType(context, text) {
  const page = await open(context);
  await page.locator('#output').pressSequentially(text);
  return page;
}

/** Sends a key as the browser's own protocol has it, for what Playwright's US keyboard cannot press. */
async function sendKey(page, key) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['keyDown', 'keyUp']) await session.send('Input.dispatchKeyEvent', { type, ...key });
}
const fromMenu = (page, command) => sendKey(page, { commands: [command] });

test('Undo after a paste over a paste brings the first, and leaves the generator chosen', async (context) => {
  const page = await open(context);
  await page.selectOption('#generator', 'smallest');
  await pasteOverOutput(page, 'first');
  await pasteOverOutput(page, 'second');
  await page.click('#undo');
  expect([await page.inputValue('#output'), await page.inputValue('#generator')]).toEqual(['first', 'smallest']);
});

test('Ctrl+Z never joins a deleted text to the file that took its place', async (context) => {
  const page = await open(context);
  await pasteOverOutput(page, SAMPLE_OUT);
  await press(page, 'ControlOrMeta+a', 'Delete');
  await page.setInputFiles('#output-file', FILE);
  await shows(page, '#lost').toBe('20');
  expect(await outputsAfter(page, UNDO, UNDO, UNDO, UNDO)).toEqual(['', SAMPLE_OUT, '', '']);
});

test('Redo of a long paste brings the whole text, not its preview', async (context) => {
  const page = await open(context);
  await pasteOverOutput(page, 'short');
  await pasteOverOutput(page, LONG);
  expect((await outputsAfter(page, UNDO, REDO))[0]).toBe('short');
  await shows(page, '#verdict').toContain('Accepted');
  await page.click('#output-all');
  expect(await page.inputValue('#output')).toBe(LONG);
});

test.for([
  ['typing elsewhere', (page) => press(page, 'Home', '1', '2', 'Enter')],
  ['typing over a selection', (page) => press(page, 'ControlOrMeta+a', '1', '2')],
  ['typing in the other box', (page) => page.locator('#input').pressSequentially('12')],
  ['deleting', (page) => press(page, 'Backspace', 'Backspace')],
  ['a cut', (page) => press(page, 'Shift+Home', 'ControlOrMeta+x')],
  ['a paste', (page) => pasteOverOutput(page, 'pasted')],
  ['a dropped text', (page) => drop(page, '#output', { text: 'dropped' })],
  ['a dropped file', (page) => drop(page, '#output', { files: [FILE] })],
  ['Open file', (page) => page.setInputFiles('#output-file', FILE)],
  ['a generator', (page) => page.focus('#generator').then(() => press(page, 'ArrowDown'))],
  ['Clear', (page) => page.click('#output-clear')],
])('%s is one step, for each of the keys', async ([, change], context) => {
  const page = await openAndType(context, 'my text');
  const before = await textsOf(page);
  await change(page);
  await expect.poll(() => textsOf(page)).not.toEqual(before);
  const after = await textsOf(page);
  for (const [undo, redo] of [
    [UNDO, REDO],
    [UNDO, 'Control+y'],
    ['Meta+z', 'Meta+Shift+Z'],
  ]) {
    await press(page, undo);
    expect(await textsOf(page)).toEqual(before);
    await press(page, redo);
    expect(await textsOf(page)).toEqual(after);
  }
  await press(page, UNDO, UNDO);
  expect(await textsOf(page)).toEqual([SAMPLE_IN, '']);
});

test('two pastes in a row are two steps', async (context) => {
  const page = await open(context);
  await pasteOverOutput(page, 'a');
  expect(await outputsAfter(page, 'ControlOrMeta+v', UNDO, UNDO)).toEqual(['aa', 'a', '']);
});

test('two presses go back two steps, and an undone edit waits at the far end', async (context) => {
  const page = await openAndType(context, 'a');
  await press(page, 'Home', 'b', UNDO, 'c');
  expect(await outputsAfter(page, REDO, UNDO, UNDO, UNDO)).toEqual(['ca', 'a', '', 'ba']);
});

test('the selection and the scroll come back with the text', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: `${'1 '.repeat(200)}\n`.repeat(100) });
  const viewOf = () =>
    page
      .locator('#output')
      .evaluate((area) => [area.selectionStart, area.selectionEnd, area.scrollLeft, area.scrollTop]);
  await page.focus('#output');
  await page.locator('#output').evaluate((area) => {
    area.setSelectionRange(20_100, 20_104);
    area.scrollTo(200, 900);
  });
  await press(page, '7', '7');
  const typed = await viewOf();
  await page.click('#output-clear');
  await press(page, UNDO);
  expect(await viewOf()).toEqual(typed);
  await press(page, UNDO);
  expect(await viewOf()).toEqual([20_100, 20_104, 200, 900]);
});

test('a long text that is being edited stays editable after an Undo', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: LONG });
  await page.click('#output-all');
  await page.focus('#output');
  expect(await outputsAfter(page, '7', UNDO, '8')).toEqual([`7${LONG}`, LONG, `8${LONG}`]);
});

const [ALT, CTRL] = [1, 2];

test.for([
  ['Ctrl+Z on a Russian layout', { key: 'я', code: 'KeyZ', modifiers: CTRL }, ''],
  ['Ctrl+Z on a German layout', { key: 'z', code: 'KeyY', modifiers: CTRL }, ''],
  ['Ctrl+Y on a German layout', { key: 'y', code: 'KeyZ', modifiers: CTRL }, 'ab'],
  ['Ctrl+Z with Caps Lock', { key: 'Z', code: 'KeyZ', modifiers: CTRL }, ''],
  ['AltGr+Z on a Polish layout', { key: 'ż', code: 'KeyZ', modifiers: CTRL + ALT }, 'ab'],
])('%s', async ([, key, output], context) => {
  const page = await openAndType(context, 'ab');
  await sendKey(page, key);
  expect(await page.inputValue('#output')).toBe(output);
});

test('an input method keeps its keys, and what it composes over a selection is one step', async (context) => {
  const page = await openAndType(context, 'ab');
  const session = await page.context().newCDPSession(page);
  const compose = (text) => session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  await press(page, 'ControlOrMeta+a');
  await compose('k');
  await compose('か');
  await sendKey(page, { key: 'z', code: 'KeyZ', modifiers: CTRL });
  expect(await page.inputValue('#output')).toBe('か');
  await session.send('Input.insertText', { text: '課' });
  expect(await outputsAfter(page, UNDO, REDO)).toEqual(['ab', '課']);
});

test("the browser's menu takes our step, not its own", async (context) => {
  const page = await openAndType(context, 'ab');
  await page.setInputFiles('#output-file', FILE);
  await shows(page, '#lost').toBe('20');
  await fromMenu(page, 'undo');
  expect(await page.inputValue('#output')).toBe('ab');
  await press(page, REDO);
  expect(await page.inputValue('#output')).toBe(WORSE);
});

test.for(['#seed', '#group'])("in %s too, the browser's menu takes our step", async (field, context) => {
  const page = await open(context, { in: inputText([largeProblem(100)]) });
  await page.locator(field).pressSequentially('2');
  const typed = await page.inputValue(field);
  await page.setInputFiles('#output-file', FILE);
  await shows(page, '#headline').toContain('Wrong');
  await page.check('#optimal');
  await page.focus(field);
  await fromMenu(page, 'undo');
  expect([await page.inputValue('#output'), await page.inputValue(field)]).toEqual(['', typed]);
});

test('leaving a box ends its step', async (context) => {
  const page = await openAndType(context, 'ab');
  await page.click('h1');
  await page.click('#output');
  await press(page, 'x');
  expect(await outputsAfter(page, 'Shift', UNDO, UNDO)).toEqual(['abx', 'ab', '']);
});

test('a picture changes nothing, even over a selection', async (context) => {
  const page = await openAndType(context, 'ab');
  await pasteOverOutput(page);
  await shows(page, '#output-file-error').toBe('Cannot read image.png. It must be a text file, not a picture.');
  await drop(page, '#output', { files: [resolve('docs/page.png')] });
  await shows(page, '#output-file-error').toContain('page.png');
  // A copied picture may come with its name, and WebKit may hand over nothing at all.
  expect(await paste(page, '#output', '/home/a.png', { name: 'a.png', type: 'image/png', content: '' })).toBe(false);
  expect(await paste(page, '#output', '')).toBe(false);
  expect(await outputsAfter(page, 'Shift', UNDO)).toEqual(['ab', '']);
});
