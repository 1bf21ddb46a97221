// The page in the two engines that the other tests do not use.
import { describe, expect, test } from 'vitest';
import { pageFor, stateOfStep, view, WORSE } from '../support/page.js';
import { SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { need, needPathIn } from '../support/process.js';
import { startBrowser } from '../support/webdriver.js';

const WRONG = '✕ Wrong answer case 3: 30 moves, but the optimum is 50';

/** WebDriver's codes for these keys. */
const [BACKSPACE, SHIFT, CONTROL, UP, DOWN] = ['\uE003', '\uE008', '\uE009', '\uE013', '\uE015'];

function firefox(context) {
  need(context, 'firefox-esr');
  // Without its cache of live pages, Back loads the page anew and restores its fields, as a reload does.
  const prefs = { 'browser.sessionhistory.max_total_viewers': 0 };
  const capabilities = {
    'moz:firefoxOptions': { binary: '/usr/lib/firefox-esr/firefox-esr', prefs },
    // With these two, the driver leaves the question on leaving to the test.
    webSocketUrl: true,
    unhandledPromptBehavior: { beforeUnload: 'ignore' },
  };
  return [needPathIn(context, 'GECKODRIVER'), capabilities];
}

/** By default the driver starts WebKit's own MiniBrowser. */
const webKit = (context) => [need(context, 'WebKitWebDriver'), {}];

/** Opens the page on a wrong output, in a narrow window. */
async function open(context, engine) {
  const send = await startBrowser(need(context, 'xvfb-run'), ...engine(context));
  const evaluate = (code, ...args) => send('execute/sync', { script: `return (${code})(...arguments)`, args });
  const find = async (value) => Object.values(await send('element', { using: 'css selector', value }))[0];
  await send('window/rect', { width: 500, height: 700 });
  await send('url', { url: pageFor({ in: SAMPLE_IN, out: WORSE }) });
  return {
    send,
    evaluate,
    click: async (selector) => send(`element/${await find(selector)}/click`, {}),
    type: async (selector, text) => send(`element/${await find(selector)}/value`, { text }),
    press(...chord) {
      const actions = ['keyDown', 'keyUp'].flatMap((type) => chord.map((value) => ({ type, value })));
      return send('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    verdict: () =>
      expect.poll(() => evaluate(() => document.getElementById('verdict').textContent), { timeout: 30_000 }),
  };
}

/** How far the floor's digits of a room are drawn above its last two. */
function stepInRoom() {
  const room = document.querySelector('tspan').parentNode;
  const [first, last] = [0, 2].map((index) => room.getExtentOfChar(index));
  return last.y + last.height / 2 - (first.y + first.height / 2);
}

/** WebDriver cannot drag a file in from outside the browser, so the event is made in the page. */
function dropOnOutput(text) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], 'a.out'));
  document.getElementById('output').dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
}

/** For each dot, whether a pointer near its edge is over that dot's own group. */
function dotsAreOnTop() {
  return [...document.querySelectorAll('.group circle')].map((dot) => {
    dot.scrollIntoView({ block: 'center' });
    const { x, y, width, height } = dot.getBoundingClientRect();
    return [0.25, 0.75].every(
      (part) => document.elementFromPoint(x + part * width, y + height / 2).closest('.group') === dot.parentNode,
    );
  });
}

const wouldAsk = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe.for([
  ['Firefox', firefox],
  ['WebKit', webKit],
])('in %s', ([, engine]) => {
  test('no line takes the pointer from a dot', async (context) => {
    const { evaluate, verdict } = await open(context, engine);
    await verdict().toBe(WRONG);
    expect(await evaluate(dotsAreOnTop)).toEqual(Array(36).fill(true));
  });

  test("the page follows an edit and keeps a room's digits level", async (context) => {
    const { evaluate, click, type, verdict } = await open(context, engine);
    await verdict().toBe(WRONG);
    expect(Math.abs(await evaluate(stepInRoom))).toBeLessThan(1);

    const outputTop = () => evaluate(() => document.getElementById('output').getBoundingClientRect().top);
    await click('#output');
    const before = await outputTop();
    await type('#output', ' 7');
    await verdict().toContain('the output has 55 numbers, not 54');
    expect(Math.abs((await outputTop()) - before)).toBeLessThan(2);
  });

  test('a drop is undone and redone, and the page holds on to its text', async (context) => {
    const { evaluate, click, verdict } = await open(context, engine);
    expect(await evaluate(wouldAsk)).toBe(false);
    await evaluate(dropOnOutput, SAMPLE_OUT);
    await verdict().toContain('Accepted');
    await click('#undo');
    await verdict().toBe(WRONG);
    expect(await evaluate(() => [document.activeElement.id, document.activeElement.ariaDisabled])).toEqual([
      'undo',
      'true',
    ]);
    expect(await evaluate(wouldAsk)).toBe(true);
    await click('#redo');
    await verdict().toContain('Accepted');
  });

  test('the keys take back typing and a Clear, a step at a time', async (context) => {
    const { evaluate, click, type, press } = await open(context, engine);
    async function outputAfter(...chord) {
      await press(...chord);
      return evaluate(() => document.getElementById('output').value);
    }
    await click('#output-clear');
    await type('#output', '123');
    expect(await outputAfter(BACKSPACE)).toBe('12');
    for (const output of ['123', '', WORSE, WORSE]) expect(await outputAfter(CONTROL, 'z')).toBe(output);
    expect(await outputAfter(CONTROL, 'y')).toBe('');
    expect(await outputAfter(CONTROL, SHIFT, 'z')).toBe('123');
  });

  test('the keys take the same steps in Seed and in Follow group', async (context) => {
    const { evaluate, click, type, press, verdict } = await open(context, engine);
    async function expectOneStep(slip) {
      const before = await evaluate(stateOfStep);
      await slip();
      await expect.poll(() => evaluate(stateOfStep)).not.toEqual(before);
      const after = await evaluate(stateOfStep);
      for (const [chord, state] of [
        [['z'], before],
        [['y'], after],
        [['z'], before],
        [[SHIFT, 'z'], after],
        [['z'], before],
      ]) {
        await press(CONTROL, ...chord);
        expect(await evaluate(stateOfStep)).toEqual(state);
      }
    }
    await expectOneStep(() => type('#seed', '7'));
    await click('#generator option[value=max-cases]');
    await type('#output', '100');
    await expectOneStep(() => type('#seed', UP));
    await expectOneStep(() => type('#seed', '7'));
    await expectOneStep(() => evaluate(dropOnOutput, SAMPLE_OUT));
    // Only the optimal schedule has enough groups for Follow group to show, and a new verdict would switch back.
    await verdict().toContain('the output has 1 number,');
    await click('#optimal');
    await type('#group', '2');
    await expectOneStep(() => evaluate(dropOnOutput, '1'));
    expect(await evaluate(() => document.getElementById('group').value)).toBe('2');
  });

  test('a generator can be picked again after Ctrl+Z', async (context) => {
    const { evaluate, press } = await open(context, engine);
    await evaluate(() => document.getElementById('generator').focus());
    const opening = await evaluate(stateOfStep);
    await press(DOWN);
    await expect.poll(() => evaluate(stateOfStep)).toEqual([SAMPLE_IN, '', 'sample', '1']);
    await press(CONTROL, 'z');
    expect(await evaluate(stateOfStep)).toEqual(opening);
    await press(DOWN);
    await expect.poll(() => evaluate(stateOfStep)).toEqual([SAMPLE_IN, '', 'sample', '1']);
  });

  test('a case can be picked again after Ctrl+Z', async (context) => {
    const { evaluate, click, press, verdict } = await open(context, engine);
    const size = () => expect.poll(() => evaluate(() => document.getElementById('size').textContent));
    await click('#output-clear');
    await verdict().toContain('An optimal schedule');
    await evaluate(() => document.getElementById('case').focus());
    await press(UP);
    await size().toBe('1 group, 1 room');
    await press(CONTROL, 'z');
    await size().toBe('6 groups, 10 rooms');
    await press(UP);
    await size().toBe('1 group, 1 room');
  });

  test.for([
    ['Back', (send) => send('url', { url: pageFor() }).then(() => send('back', {}))],
    ['a reload', (send) => send('refresh', {})],
  ])('after %s, no control disagrees with the result', async ([, leave], context) => {
    const { send, evaluate, click, type, verdict } = await open(context, engine);
    const opening = await evaluate(view);
    const leaveAndCompare = async () => {
      const left = await evaluate(view);
      await leave(send);
      // A browser may keep the page alive, or load it anew.
      expect([opening, left]).toContainEqual(await evaluate(view));
    };
    await click('#optimal');
    await click('#case option:nth-child(2)');
    await leaveAndCompare();

    await type('#seed', '7');
    await click('#generator option:nth-child(3)');
    await verdict().toContain('An optimal schedule');
    await leaveAndCompare();
  });
});

// WebKit's driver answers this question by itself.
test('Firefox asks before leaving a typed text, and keeps it if the user stays', async (context) => {
  const { send, evaluate, click, type, verdict } = await open(context, firefox);
  await click('#output');
  await type('#output', ' 7');
  await evaluate(() => void setTimeout(() => location.reload(), 100));
  await expect.poll(() => send('alert/dismiss', {}), { timeout: 30_000 }).toBeNull();
  await verdict().toContain('the output has 55 numbers, not 54');
});
