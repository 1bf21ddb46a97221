// The picture holds still, and shows what the verdict says.
import { expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import { inChromium, settled, shows, WORSE } from '../support/page.js';
import { largeProblem, SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { cli } from '../support/process.js';

const open = inChromium();
const PHONE = { width: 360, height: 640 };
const CLASH = WORSE.replace('293 479 293', '290 479 293');

/** Nine-digit rooms, and a schedule that loses 18,888,888 moves on the lower flight. */
const TALL = {
  in: '1 1 3 100000100 729629700 999999999',
  out: '100000100 999999999 100000100 100000100 100000100 100000100',
};

const viewOf = async (page) => [(await page.inputValue('#case')).split(' ')[0], await page.isChecked('#yours')];

async function resize(page, size) {
  await page.setViewportSize(size);
  await settled(page);
}

test.for([
  ['nine-digit rooms', 360, () => TALL],
  ['rooms of 30 digits that do not exist', 320, () => ({ in: TALL.in, out: `${'9'.repeat(30)} `.repeat(6) })],
  ['max-cases', 1000, () => ({ in: cli(['gen', 'max-cases']).stdout })],
])('with %s at %i px, no caption moves the picture or is cut off', async ([, width, files], context) => {
  const page = await open(context, files());
  await resize(page, { width, height: 900 });
  const sights = await page.locator('svg [aria-label]').evaluateAll((parts) =>
    [document.getElementById('picture'), ...parts].map((part) => {
      part.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
      const caption = document.getElementById('caption');
      return {
        caption: caption.textContent,
        top: document.getElementById('picture').getBoundingClientRect().top,
        fits: caption.scrollHeight <= caption.clientHeight && caption.scrollWidth <= caption.clientWidth,
      };
    }),
  );
  expect(new Set(sights.map(({ caption }) => caption)).size).toBeGreaterThan(3);
  expect(sights.filter(({ top, fits }) => top !== sights[0].top || !fits)).toEqual([]);
});

test('a caption that lies over the picture does not take the pointer from it', async (context) => {
  const page = await open(context, { in: TALL.in, out: `${'9'.repeat(30)} `.repeat(6) });
  await resize(page, { width: 320, height: 900 });
  await page.focus('.group');
  const { x, y, height } = await page.locator('#caption').boundingBox();
  const isPicture = (point) => document.elementFromPoint(...point).closest('#picture') !== null;
  expect(await page.evaluate(isPicture, [x + 9, y + height - 1])).toBe(true);
});

test('a new verdict opens its case on Yours, and the same verdict leaves the choice alone', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: WORSE });
  await page.check('#optimal');
  expect(await viewOf(page)).toEqual(['3', false]);

  await page.fill('#output', CLASH);
  await shows(page, '#message').toMatch(/^case 1, class 1: /);
  expect(await viewOf(page)).toEqual(['1', true]);

  await page.selectOption('#case', { index: 1 });
  await page.check('#optimal');
  await page.fill('#output', `${CLASH}\n`);
  await page.fill('#input', 'half-typed');
  await shows(page, '#headline').toBe('✕ The input cannot be read');
  await page.fill('#input', SAMPLE_IN);
  await shows(page, '#message').toMatch(/^case 1, class 1: /);
  expect(await viewOf(page)).toEqual(['2', false]);

  await page.fill('#output', SAMPLE_OUT);
  await shows(page, '#headline').toBe('✓ Accepted');
  expect(await viewOf(page)).toEqual(['2', true]);
});

test('the verdict tells of a wrong count of numbers', async (context) => {
  const page = await open(context);
  await page.fill('#output', SAMPLE_OUT.replace(/ \d+\n/, '\n'));
  await shows(page, '#message').toMatch(/; the output has 53 numbers, not 54, and line 1 has 5$/);
});

test('on a phone, a loss is in moves and fits, and the caption gives it exactly', async (context) => {
  const page = await open(context, TALL);
  await resize(page, PHONE);
  const label = page.locator('.gauge .bad').first();
  expect(await label.textContent()).toBe('−18.9M moves');
  const overhang = (text) => text.getBoundingClientRect().right - text.closest('svg').getBoundingClientRect().right;
  expect(await label.evaluate(overhang)).toBeLessThanOrEqual(0);
  await label.hover();
  await shows(page, '#caption').toMatch(/^2 of 5 crossings, 18,888,888 moves lost\. /);
});

test('on a phone, the verdict is in sight while the output is edited', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: SAMPLE_OUT });
  expect(await page.isVisible('#echo')).toBe(false);
  await resize(page, PHONE);
  await page.click('#output');
  const { y } = await page.locator('#output').boundingBox();
  for (const output of [WORSE, CLASH, SAMPLE_OUT]) {
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.insertText(output);
    await settled(page);
    expect(await page.textContent('#echo')).toBe(await page.textContent('#verdict'));
    const echo = await page.locator('#echo').boundingBox();
    expect([echo.y >= 0, echo.y + echo.height <= PHONE.height]).toEqual([true, true]);
    expect(Math.abs((await page.locator('#output').boundingBox()).y - y)).toBeLessThan(2);
  }
});

test("the classes' headings never run into each other", async (context) => {
  const page = await open(context);
  for (let width = 640; width <= 760; width += 20) {
    await resize(page, { width, height: 900 });
    const boxes = await page
      .locator('svg .center')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect()));
    expect(boxes[1].left).toBeGreaterThan(boxes[0].right);
  }
});

test('an incomplete row has no count of moves', async (context) => {
  const page = await open(context, { in: '1 1 2 100 200', out: '100 200 100 200 100' });
  await page.hover('.group circle');
  await shows(page, '#caption').toBe('Group 1: 100 → 200 → 100 → 200 → 100');
});

test.for([360, 1280])('at %i px, a building of one floor is said to have no stairs', async (width, context) => {
  const page = await open(context, { in: SAMPLE_IN }, ['in', '--case', '2']);
  await resize(page, { width, height: 900 });
  expect(await page.textContent('#picture')).toContain('no stairs');
  expect(await page.textContent('#picture')).not.toContain('crossings');
});

test.for([
  ['a bar', '.gauge .uncounted', { in: SAMPLE_IN, out: CLASH }, /^10 of 10 crossings\. /],
  ["a fault's mark", '.fault', { in: SAMPLE_IN, out: CLASH }, /^class 1: groups 1 and 2 are both in room 290$/],
  ['a shared line', '.bundle >> nth=-1', { in: inputText([largeProblem(100)]) }, /^Between classes 5 and 6, /],
])('a tap on %s keeps its caption when the finger lifts', async ([, selector, files, caption], context) => {
  const page = await open(context, files);
  await resize(page, PHONE);
  await page.tap(selector);
  await settled(page);
  expect(await page.textContent('#caption')).toMatch(caption);
});

test.for([320, 360, 1280])('at %i px, a tap on a dot picks its own group', async (width, context) => {
  const page = await open(context, { in: SAMPLE_IN, out: WORSE });
  await resize(page, { width, height: 900 });
  const dots = await page.locator('.group circle').all();
  const picked = [];
  for (const dot of dots) {
    await dot.scrollIntoViewIfNeeded();
    const box = await dot.boundingBox();
    await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
    await settled(page);
    picked.push((await page.textContent('#caption')).split(':')[0]);
  }
  expect(picked).toEqual(Array.from({ length: 36 }, (_, dot) => `Group ${Math.floor(dot / 6) + 1}`));
});

test('a line can be pointed at from a few pixels away', async (context) => {
  const page = await open(context, { in: '1 1 2 100 200', out: '100 100 100 100 100 100' });
  const [first, second] = await Promise.all([0, 1].map((dot) => page.locator('.group circle').nth(dot).boundingBox()));
  await page.mouse.move((first.x + second.x) / 2, first.y + first.height / 2 + 4);
  await shows(page, '#caption').toMatch(/^Group 1: /);
});

test('Tab goes through the groups, the faults and the bars, and the caption follows', async (context) => {
  const page = await open(context, { in: SAMPLE_IN, out: CLASH });
  await page.focus('#yours');
  for (const caption of [/^Group 1: /, /^Group 2: /, /^class 1: /, /^10 of 10 crossings/, /^Point at a group/]) {
    await page.keyboard.press('Tab');
    expect(await page.textContent('#caption')).toMatch(caption);
  }
});
