import { join } from 'node:path';
import { expect, test } from 'vitest';
import { maxMoves, solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { count, inChromium, paste, shows, WORSE } from '../support/page.js';
import { largeProblem, SAMPLE_IN, SAMPLE_OUT, utf16le } from '../support/problems.js';
import { cli, folder } from '../support/process.js';

const open = inChromium();

test('it opens on the sample, and a group can be followed by pointer or keyboard', async (context) => {
  const page = await open(context);
  expect(await page.inputValue('#input')).toBe(SAMPLE_IN);
  await shows(page, '#optimum').toBe('20');
  await page.selectOption('#case', '3');
  await shows(page, '#optimum').toBe('50');
  expect(await count(page, '.group')).toBe(6);
  await page.hover('.group:nth-child(3) circle');
  await shows(page, '#caption').toBe('Group 3: 291 → 478 → 291 → 478 → 291 → 478, 10 moves');
  await page.focus('#optimal');
  await page.keyboard.press('Tab');
  await shows(page, '#caption').toMatch(/^Group 1: 290 → 479/);
  expect(await count(page, '.group.lit')).toBe(1);
});

test('a pasted worse schedule shows where it loses', async (context) => {
  const page = await open(context);
  await page.fill('#output', WORSE);
  await shows(page, '#verdict').toBe('✕ Wrong answer case 3: 30 moves, but the optimum is 50');
  expect(await page.locator('#case option').allTextContents()).toEqual(['1 ✓', '2 ✓', '3 ✕ loses 20']);
  expect(await page.locator('dd').allTextContents()).toEqual(['50', '30', '20']);
  expect(await page.locator('.gauge text').allTextContents()).toEqual([
    '20 of 30',
    '−10 moves',
    '10 of 20',
    '−10 moves',
  ]);
  await page.check('#optimal');
  expect(await page.locator('.gauge text').allTextContents()).toEqual(['30 of 30', '20 of 20']);
});

test('a count of one is in the singular', async (context) => {
  const page = await open(context, { in: '1 1 2 100 200', out: '100 200 200 200 200 200' });
  await shows(page, '#verdict').toBe('✕ Wrong answer case 1: 1 move, but the optimum is 5');
  expect(await page.getAttribute('.group', 'aria-label')).toMatch(/, 1 move$/);
  expect(await page.textContent('.gauge title')).toBe(
    '1 of 5 crossings, 4 moves lost. At most 1 group can cross in each break, limited by the number of groups. That gives at most 5 moves.',
  );
  await page.fill('#output', '100 200 100 200 100 100');
  await expect.poll(() => page.locator('.gauge text').allTextContents()).toEqual(['4 of 5', '−1 move']);
});

test('where groups share lines, a line of one group is not said to hold many', async (context) => {
  // All groups stay on the first floor, but for two that swap with the one room above.
  const rooms = [...Array.from({ length: 41 }, (_, i) => 100 + i), 200];
  const page = await open(context, { in: inputText([{ groups: 41, rooms }]) });
  await shows(page, '#caption').toBe('Groups that walk the same way share a line.');
  expect(await count(page, '.bundle[aria-label$="walked by 1 group"]')).toBe(10);
});

test('a clash and an unknown room are marked', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: SAMPLE_OUT.replace('293 479 290', '290 777 290') });
  expect(
    await page.locator('.fault').evaluateAll((marks) => marks.map((mark) => mark.getAttribute('aria-label'))),
  ).toEqual([
    'class 1: groups 1 and 2 are both in room 290',
    'class 2: group 2 is in room 777, which does not exist in this case',
  ]);
});

test('a bad input keeps its text and shows why', async (context) => {
  const page = await open(context);
  await page.fill('#input', '1\n1 1\n99');
  await shows(page, '#input-error').toMatch(/^line 3 \(case 1\): room 99 is too small/);
  expect(await count(page, '#view[inert]')).toBe(1);
  await page.type('#input', '9');
  await shows(page, '#input-error').toBe('');
  expect(await page.inputValue('#input')).toBe('1\n1 1\n999');
});

test('markup in the files stays text', async (context) => {
  const markup = `</script></textarea><!--<script><img src=x onerror="console.log(1)"> $& "PAGE_DATA"\n`;
  const page = await open(context, { in: `Input ${markup}${SAMPLE_IN}`, out: markup });
  expect(await page.inputValue('#input')).toBe(`Input ${markup}${SAMPLE_IN}`);
  expect(await page.inputValue('#output')).toBe(markup);
  await shows(page, '#message').toContain('found "</script></textarea>');
  expect(await count(page, 'img')).toBe(0);
});

test('a missing output is told, and --case chooses the case', async (context) => {
  const page = await open(context, { in: SAMPLE_IN }, ['in', 'missing', '--case', '3']);
  await shows(page, '#message').toBe('cannot read missing: no such file or folder');
  await shows(page, '#optimum').toBe('50');
});

test('a dropped file and a generator give what the command does', async (context) => {
  const page = await open(context);
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'out.txt'));
      return transfer;
    },
    [...utf16le(SAMPLE_OUT)],
  );
  await page.dispatchEvent('#output', 'drop', { dataTransfer });
  await shows(page, '#headline').toBe('✓ Accepted');
  await page.selectOption('#generator', 'tiny-ties');
  await page.fill('#seed', '7');
  expect(await page.inputValue('#input')).toBe(cli(['gen', 'tiny-ties', '--seed', '7']).stdout);
});

test('a long paste is judged whole and shown in part', async (context) => {
  const problem = largeProblem(5000);
  const page = await open(context, { in: inputText([problem]) });
  await paste(page, '#output', outputText(solve(problem)));
  await shows(page, '#headline').toBe('✓ Accepted');
  expect((await page.inputValue('#output')).length).toBeLessThan(3000);
  await page.click('#output-all');
  expect(await page.inputValue('#output')).toBe(outputText(solve(problem)));
});

test('Follow group is offered exactly when the lines have no numbers', async (context) => {
  const withRooms = (count) => ({ ...largeProblem(count), groups: 35 });
  const page = await open(context, { in: inputText([withRooms(41), withRooms(40)]) });
  await page.fill('#group', '35');
  await shows(page, '#caption').toMatch(/^Group 35: /);
  await page.fill('#group', '');
  await shows(page, '#caption').toMatch(/^Point at a group/);
  await page.selectOption('#case', '2');
  expect([await page.isVisible('#group'), await count(page, '.group text')]).toEqual([false, 35]);
});

test('a largest input is aggregated, and fits a phone', async (context) => {
  const problem = largeProblem();
  const page = await open(context, { in: inputText([problem]), out: outputText(solve(problem)) });
  await shows(page, '#headline').toBe('✓ Accepted');
  await shows(page, '#optimum').toBe(maxMoves(problem).toLocaleString('en'));
  expect(await count(page, 'svg *')).toBeLessThan(1000);
  await page.fill('#group', '100000');
  await shows(page, '#caption').toMatch(/^Group 100000: /);
  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test('an empty file gets the verdict of the terminal, while Clear or an emptied box means no output', async (context) => {
  const files = { in: SAMPLE_IN, out: '' };
  const cwd = folder(files);
  const [, message] = cli(['explain', 'in', 'out'], { cwd }).stdout.match(/Verdict: presentation-error \((.*)\)/);
  const page = await open(context, files);
  await shows(page, '#message').toBe(message);
  await page.click('#output-clear');
  await shows(page, '#headline').toBe('An optimal schedule');
  await page.setInputFiles('#output-file', join(cwd, 'out'));
  await shows(page, '#verdict').toBe(`✕ Wrong output format ${message}`);
  await page.press('#output', '1');
  await page.press('#output', 'Backspace');
  await shows(page, '#headline').toBe('An optimal schedule');
});
