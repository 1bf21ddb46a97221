// No control of the page disagrees with what is shown.
import { expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import { inChromium, settled, shows, view, WORSE } from '../support/page.js';
import { largeProblem, SAMPLE_IN } from '../support/problems.js';
import { cli } from '../support/process.js';

const open = inChromium();

const back = (page) => page.goto('about:blank').then(() => page.goBack());

test.for([
  ['Back', back],
  ['a reload', (page) => page.reload()],
])('after %s, no control disagrees with the result', async ([, leave], context) => {
  const page = await open(context, { in: SAMPLE_IN, out: WORSE });
  const opening = await page.evaluate(view);
  const choices = [
    () => page.selectOption('#case', { index: 1 }),
    () => page.check('#optimal'),
    () => page.selectOption('#generator', 'tiny-ties').then(() => page.fill('#seed', '7')),
  ];
  for (const choose of choices) {
    await choose();
    await leave(page);
    await settled(page);
    expect(await page.evaluate(view)).toEqual(opening);
  }
});

test('after Back, the group that is to be followed is followed', async (context) => {
  const page = await open(context, { in: inputText([largeProblem(100)]) });
  await page.fill('#group', '2');
  await back(page);
  expect(await page.inputValue('#group')).toBe('2');
  await shows(page, '#caption').toMatch(/^Group 2: /);
});

test.for(['', '-1', '1.5'])('a generator that is chosen while Seed holds "%s" uses seed 1', async (seed, context) => {
  const page = await open(context);
  await page.fill('#seed', seed);
  await page.selectOption('#generator', 'tiny-ties');
  expect(await page.inputValue('#seed')).toBe('1');
  expect(await page.inputValue('#input')).toBe(cli(['gen', 'tiny-ties', '--seed', '1']).stdout);
});

test('a generator works on a page that the browser has translated', async (context) => {
  const page = await open(context);
  await page.locator('#generator option').evaluateAll((options) => {
    for (const option of options) option.textContent = 'перевод';
  });
  await page.selectOption('#generator', { index: 2 });
  expect(await page.inputValue('#input')).toBe(cli(['gen', 'smallest']).stdout);
});
