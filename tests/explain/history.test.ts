import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DraftHistory, NO_TEXT } from '../../src/explain/page/history.js';

/** The page's two boxes, without the page. */
function boxes(input = 'sample', output = undefined) {
  const history = new DraftHistory();
  const opening = [input, output].map((text) => (text === undefined ? NO_TEXT : { text, origin: 'command' }));
  let shown = { drafts: opening, generator: '', seed: '1' };
  const texts = () => shown.drafts.map(({ text }) => text);
  const generating = {};
  const typing = [{}, {}];
  const change = (changes, series = undefined) => {
    const next = { ...shown, ...changes };
    history.keep(shown, next, series);
    shown = next;
  };
  const replace = (drafts, series = undefined) => change({ drafts }, series);
  const press = (direction) => {
    if (history.can(direction)) shown = history.step(direction, shown);
    return texts();
  };
  return {
    texts,
    change,
    shown: () => shown,
    can: (direction) => history.can(direction),
    asksBeforeLeaving: () => history.hasEntries(shown),
    load: (box, text) => replace(shown.drafts.with(box, { text, origin: 'loaded' })),
    clear: (box) => replace(shown.drafts.with(box, NO_TEXT)),
    generate: (text) => replace([{ text, origin: 'generator' }, NO_TEXT], generating),
    type: (box, text) => replace(shown.drafts.with(box, { text, origin: 'typed' }), typing[box]),
    /** An edit that is a step of its own, such as a cut or a paste. */
    edit: (box, text) => replace(shown.drafts.with(box, { text, origin: 'typed' }), {}),
    undo: () => press('undo'),
    redo: () => press('redo'),
    /** Presses a button until it is disabled, and returns what each press has shown. */
    exhaust(direction) {
      const seen = [];
      while (history.can(direction)) expect(seen.push(press(direction))).toBeLessThan(100);
      return seen;
    },
  };
}

test('clearing an empty box is no step', () => {
  const page = boxes();
  page.clear(1);
  expect([page.can('undo'), page.can('redo')]).toEqual([false, false]);
});

test('an empty file in an empty box is a step, since it changes the verdict', () => {
  const page = boxes();
  page.load(1, '');
  expect(page.can('undo')).toBe(true);
});

test('opening the same file again is no step, but opening its next version is', () => {
  const page = boxes();
  for (const text of ['first', 'first', 'second']) page.load(1, text);
  expect(page.exhaust('undo')).toEqual([
    ['sample', 'first'],
    ['sample', ''],
  ]);
});

test.for([{ generator: 'smallest' }, { seed: '2' }])('%j is a step, though no text changes', (changes) => {
  const page = boxes();
  const before = page.shown();
  page.change(changes);
  page.undo();
  expect(page.shown()).toEqual(before);
  page.redo();
  expect(page.shown()).toEqual({ ...before, ...changes });
});

test('generated inputs of one series are one step, and Redo brings the last', () => {
  const page = boxes('mine', 'answer');
  page.generate('first');
  page.generate('second');
  expect(page.exhaust('undo')).toEqual([['mine', 'answer']]);
  expect(page.exhaust('redo')).toEqual([['second', '']]);
});

test('generated inputs that were undone do not pile up', () => {
  const page = boxes('mine', 'answer');
  page.generate('first');
  page.undo();
  page.generate('second');
  expect(page.exhaust('undo')).toEqual([['mine', 'answer']]);
});

test('an Undo too many after a generator is taken back by Redo', () => {
  const page = boxes();
  page.load(0, 'mine');
  page.load(1, 'answer');
  page.generate('generated');
  expect([page.undo(), page.undo(), page.redo()]).toEqual([
    ['mine', 'answer'],
    ['mine', ''],
    ['mine', 'answer'],
  ]);
});

test('after an Undo and a replacement, Undo brings what was replaced, and then what Redo held', () => {
  const page = boxes('mine');
  page.load(0, 'first');
  page.undo();
  page.load(0, 'second');
  expect(page.can('redo')).toBe(false);
  expect(page.exhaust('undo').map(([input]) => input)).toEqual(['mine', 'first']);
});

test('what Redo held goes to the far end of Undo', () => {
  const page = boxes('mine');
  page.edit(0, 'first');
  page.edit(0, 'undone');
  page.undo();
  page.edit(0, 'second');
  expect(page.exhaust('undo').map(([input]) => input)).toEqual(['first', 'mine', 'undone']);
});

test('an undone Clear is not kept, since it holds no text of its own', () => {
  const page = boxes('mine', 'answer');
  page.clear(1);
  page.undo();
  page.type(1, 'typed');
  expect(page.exhaust('undo')).toEqual([['mine', 'answer']]);
});

test('a series of keys keeps one copy of the text, and ends at any other step or at an Undo', () => {
  const page = boxes();
  for (const text of ['a', 'ab', 'abc']) page.type(1, text);
  page.type(0, 'input');
  page.type(1, 'abcd');
  page.undo();
  page.redo();
  page.type(1, 'abcde');
  expect(page.exhaust('undo').map(([, output]) => output)).toEqual(['abcd', 'abc', 'abc', '']);
});

test("leaving loses only what the user has entered, not the command's texts or a generator's", () => {
  const page = boxes('mine', 'answer');
  page.clear(1);
  page.load(1, '');
  page.generate('generated');
  expect(page.asksBeforeLeaving()).toBe(false);
  page.type(1, 'typed');
  expect(page.asksBeforeLeaving()).toBe(true);
  page.generate('another');
  expect(page.asksBeforeLeaving()).toBe(true);
});

test('leaving asks when only Redo holds an entered text', () => {
  const page = boxes();
  page.load(1, 'file');
  expect([page.undo(), page.asksBeforeLeaving()]).toEqual([['sample', ''], true]);
});

const anySteps = fc.array(
  fc.tuple(fc.constantFrom('type', 'edit', 'load', 'clear', 'generate', 'undo', 'redo'), fc.nat(1)),
  {
    maxLength: 25,
    size: 'max',
  },
);

/** Takes the steps, and returns the page with the user's texts. Of a series of keys, only the last text counts. */
function after(steps) {
  const page = boxes('mine', 'answer');
  const own = new Set(page.texts());
  let typingIn: number | undefined;
  for (const [index, [action, box]] of steps.entries()) {
    const text = `${action} ${index}`;
    if (action === 'type' && box === typingIn) own.delete(page.texts()[box]);
    const changesNothing = (action === 'clear' && page.texts()[box] === '') || (action === 'redo' && !page.can('redo'));
    if (!changesNothing) typingIn = action === 'type' ? box : undefined;
    if (['type', 'edit', 'load'].includes(action)) own.add(text);
    if (action === 'generate') page.generate(text);
    else page[action](box, text);
  }
  return { page, own };
}

test("after any steps, Undo and Redo come to an end, and reach each of the user's texts", () => {
  const property = fc.property(anySteps, (steps) => {
    const { page, own } = after(steps);
    const reached = [page.texts(), ...page.exhaust('undo'), ...page.exhaust('redo')].flat();
    expect(reached).toEqual(expect.arrayContaining([...own]));
  });
  fc.assert(property);
});

test('after any steps, Redo takes back an Undo', () => {
  const property = fc.property(anySteps, (steps) => {
    const { page } = after(steps);
    fc.pre(page.can('undo'));
    const before = page.texts();
    page.undo();
    expect(page.redo()).toEqual(before);
  });
  fc.assert(property);
});

test('after any steps and an Undo, the next Undo brings back what a generator replaces', () => {
  const property = fc.property(anySteps, (steps) => {
    const { page } = after(steps);
    fc.pre(page.can('undo'));
    const before = page.undo();
    page.generate('last');
    expect(page.undo()).toEqual(before);
  });
  fc.assert(property);
});

test('after any steps, two new steps are taken back by two Undos, whatever was undone between them', () => {
  const anyChange = fc.tuple(fc.constantFrom('edit', 'load'), fc.nat(1));
  const property = fc.property(anySteps, fc.array(anyChange, { minLength: 3, maxLength: 3 }), (steps, changes) => {
    const { page } = after(steps);
    const take = (index) => page[changes[index][0]](changes[index][1], `new ${index}`);
    const start = page.texts();
    take(0);
    const middle = page.texts();
    take(1);
    page.undo();
    take(2);
    expect([page.undo(), page.undo()]).toEqual([middle, start]);
  });
  fc.assert(property);
});
