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

test.for([1280, 320])('at %i px, Seed shows all ten digits', async (width, context) => {
  const page = await open(context);
  await page.setViewportSize({ width, height: 700 });
  await page.fill('#seed', '4000000000');
  await page.hover('#seed');
  const overflows = (element) => element.scrollWidth > element.clientWidth;
  expect([await page.$eval('#seed', overflows), await page.$eval('html', overflows)]).toEqual([false, false]);
});

test('a seed that is too large stays marked, until it is taken back', async (context) => {
  const page = await open(context);
  const border = () => page.$eval('#seed', (seed) => getComputedStyle(seed).borderColor);
  const usual = await border();
  await page.selectOption('#generator', 'tiny-ties');
  await page.fill('#seed', '4294967296');
  await page.click('h1');
  await shows(page, '#seed-error').toBe('Not used: a seed is a whole number from 0 to 4294967295.');
  expect(await border()).not.toBe(usual);
  await page.click('#undo');
  await shows(page, '#seed-error').toBe('');
  expect(await border()).toBe(usual);
});

test('Follow group says why a group is not drawn', async (context) => {
  const input = inputText([{ ...largeProblem(100), groups: 70 }]);
  const page = await open(context, { in: input });
  for (const group of ['0', '71', '1.5']) {
    await page.fill('#group', group);
    await shows(page, '#caption').toBe('No such group: choose from 1 to 70.');
  }
  await page.fill('#group', '70');
  await shows(page, '#caption').toMatch(/^Group 70: /);
  await page.fill('#output', cli([], { input }).stdout.split('\n', 60).join('\n'));
  await shows(page, '#caption').toBe('Your output cannot be read as far as this group.');
});

test('a new generator opens its first case, and a new seed stays at the open one', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: WORSE });
  await page.selectOption('#generator', 'tiny-ties');
  await shows(page, '#headline').toBe('An optimal schedule');
  expect(await page.inputValue('#case')).toBe('1');
  await page.selectOption('#case', '2');
  await page.fill('#seed', '7');
  await settled(page);
  expect(await page.inputValue('#case')).toBe('2');
});
