// The page in the two engines that the other tests do not use.
import { expect, test } from 'vitest';
import { pageFor, WORSE } from '../support/page.js';
import { SAMPLE_IN } from '../support/problems.js';
import { need, needPathIn } from '../support/process.js';
import { startBrowser } from '../support/webdriver.js';

function firefox(context) {
  need(context, 'firefox-esr');
  const options = { binary: '/usr/lib/firefox-esr/firefox-esr' };
  return [needPathIn(context, 'GECKODRIVER'), { 'moz:firefoxOptions': options }];
}

/** By default the driver starts WebKit's own MiniBrowser. */
const webKit = (context) => [need(context, 'WebKitWebDriver'), {}];

/** How far the floor's digits of a room are drawn above its last two. */
function stepInRoom() {
  const room = document.querySelector('tspan').parentNode;
  const [first, last] = [0, 2].map((index) => room.getExtentOfChar(index));
  return last.y + last.height / 2 - (first.y + first.height / 2);
}

test.for([
  ['Firefox', firefox],
  ['WebKit', webKit],
])("in %s, the page follows an edit and keeps a room's digits level", async ([, driver], context) => {
  const send = await startBrowser(need(context, 'xvfb-run'), ...driver(context));
  const evaluate = (code) => send('execute/sync', { script: `return (${code})()`, args: [] });
  const verdict = () => evaluate(() => document.getElementById('verdict').textContent);

  await send('window/rect', { width: 500, height: 700 });
  await send('url', { url: pageFor({ in: SAMPLE_IN, out: WORSE }) });
  expect(await verdict()).toBe('✕ Wrong answer case 3: 30 moves, but the optimum is 50');
  expect(Math.abs(await evaluate(stepInRoom))).toBeLessThan(1);

  const [output] = Object.values(await send('element', { using: 'css selector', value: '#output' }));
  const outputTop = () => evaluate(() => document.getElementById('output').getBoundingClientRect().top);
  await send(`element/${output}/click`, {});
  const before = await outputTop();
  await send(`element/${output}/value`, { text: ' 7' });
  await expect.poll(verdict, { timeout: 30_000 }).toContain('the output has 55 numbers, not 54');
  expect(Math.abs((await outputTop()) - before)).toBeLessThan(2);
});
