import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect } from 'vitest';
import { cli, folder, need, read, which } from './process.js';

export const WORSE = read('examples/worse.out');

/** Has the command write the page for these files, and returns its address. */
export function pageFor(files = {}, args = Object.keys(files)) {
  const cwd = folder(files);
  expect(cli(['explain', ...args, '--html', 'page.html'], { cwd }).status).toBe(0);
  return pathToFileURL(join(cwd, 'page.html')).href;
}

/**
 * Returns a function that opens the page for some files, in a browser that the tests of one file share. A test fails on
 * any console error and any request.
 */
export function inChromium() {
  let browser: unknown;
  afterAll(() => browser?.close());
  return async (context, files, args) => {
    const found = process.env.CHROMIUM ?? which('chromium', 'chromium-browser', 'google-chrome') ?? '';
    const executablePath = need(context, 'Chromium on PATH or in CHROMIUM', found);
    browser ??= await chromium.launch({ executablePath });
    const url = pageFor(files, args);
    const page = await browser.newPage({ hasTouch: true });
    const trouble = [];
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('request', (request) => request.url() === url || trouble.push(request.url()));
    context.onTestFinished(async () => {
      await page.close();
      expect(trouble).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

export const shows = (page, selector) => expect.poll(() => page.textContent(selector), { timeout: 30_000 });
export const textsOf = (page) => Promise.all([page.inputValue('#input'), page.inputValue('#output')]);
export const count = (page, selector) => page.locator(selector).count();

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/**
 * For a paste that the page handles itself: a long one, one into a preview, or one with a `file`. Returns whether the
 * page has left it to the browser.
 */
export const paste = (page, selector, text, file) =>
  page.locator(selector).evaluate(
    (area, copied) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', copied.text);
      if (copied.file) clipboardData.items.add(new File([copied.file.content], copied.file.name, copied.file));
      return area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    },
    { text, file },
  );

/** Drags `files`, by their paths, or a `text` from outside the browser, and lets go over an element. */
export async function drop(page, selector, { files = [], text }) {
  await page.locator(selector).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  const data = { files, items: text ? [{ mimeType: 'text/plain', data: text }] : [], dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + width / 2, y: y + height / 2, data });
  }
}

/** Runs in the page. Returns the result, and the controls that it must agree with. */
export function view() {
  const controls = [...document.querySelectorAll('input, select, textarea, button')];
  const isShown = (control) => control.offsetParent !== null;
  return {
    result: document.getElementById('result').textContent,
    controls: controls
      .filter(isShown)
      .map(({ id, value, checked, disabled, ariaDisabled }) => ({ id, value, checked, disabled, ariaDisabled })),
  };
}

/** Runs in the page. Returns all that Undo and Redo bring back. */
export const stateOfStep = () =>
  ['input', 'output', 'generator', 'seed'].map((id) => document.getElementById(id).value);

/** Waits until the page has drawn what an edit of a short text has changed. */
export const settled = (page) =>
  page.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(() => done()), 1)));
