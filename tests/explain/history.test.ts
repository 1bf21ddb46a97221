import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DraftHistory } from '../../src/explain/page/history.js';

const draft = (text, origin) => ({ text, origin });

/** The page's two boxes, without the page. */
function boxes(input = 'sample', output = '') {
  const history = new DraftHistory();
  let shown = [draft(input, 'command'), draft(output, 'command')];
  const replace = (next) => {
    history.keep(shown, next);
    shown = next;
  };
  return {
    history,
    texts: () => shown.map(({ text }) => text),
    asksBeforeLeaving: () => history.hasEntries(shown),
    load: (box, text) => replace(shown.with(box, draft(text, 'loaded'))),
    generate: (text) => replace([draft(text, 'generator'), draft('', 'generator')]),
    type(box, text) {
      shown = shown.with(box, draft(text, 'typed'));
    },
    undo() {
      shown = history.undo(shown);
      return this.texts();
    },
  };
}

test.each([
  ['a file goes into an empty box', 1, 'file'],
  ['an empty box is cleared', 1, ''],
  ['a text is replaced by the same text', 0, 'sample'],
])('there is nothing to undo when %s', (_, box, text) => {
  const page = boxes();
  page.load(box, text);
  expect(page.history.canUndo).toBe(false);
});

test('generated texts are passed over', () => {
  const page = boxes('mine', 'answer');
  page.generate('first');
  page.generate('second');
  page.load(0, '');
  expect([page.undo(), page.history.canUndo]).toEqual([['mine', 'answer'], false]);
});

test('two texts that are cleared in turn come back in one step', () => {
  const page = boxes('mine', 'answer');
  page.load(0, '');
  page.load(1, '');
  expect([page.history.canUndo, page.undo(), page.history.canUndo]).toEqual([true, ['mine', 'answer'], false]);
});

test('a file dropped on the wrong box and then on the right one takes two steps to undo', () => {
  const page = boxes('mine', 'answer');
  page.load(0, 'file');
  page.load(1, 'file');
  expect([page.undo(), page.undo(), page.history.canUndo]).toEqual([['file', 'answer'], ['mine', 'answer'], false]);
});

test('what was typed after a replacement comes back with the next Undo', () => {
  const page = boxes('mine');
  page.generate('generated');
  page.type(1, 'typed');
  expect([page.undo(), page.undo()]).toEqual([
    ['mine', ''],
    ['generated', 'typed'],
  ]);
});

test("leaving loses only what the user has entered, not the command's texts or a generator's", () => {
  const page = boxes('mine', 'answer');
  page.load(1, '');
  page.generate('generated');
  expect(page.asksBeforeLeaving()).toBe(false);
  page.type(1, 'typed');
  expect(page.asksBeforeLeaving()).toBe(true);
  page.generate('another');
  expect(page.asksBeforeLeaving()).toBe(true);
});

test('after any steps, Undo reaches every typed text that was not itself typed over', () => {
  const step = fc.tuple(fc.constantFrom('type', 'load', 'clear', 'generate', 'undo'), fc.nat(1));
  const property = fc.property(fc.array(step, { maxLength: 15 }), (steps) => {
    const page = boxes();
    const typed = new Set();
    for (const [index, [action, box]] of steps.entries()) {
      const text = `${action} ${index}`;
      if (action === 'type') typed.add(text).delete(page.texts()[box]);
      if (action === 'clear') page.load(box, '');
      else if (action === 'generate') page.generate(text);
      else page[action](box, text);
    }
    const reached = [page.texts(), ...steps.map(() => page.undo())].flat();
    expect(reached).toEqual(expect.arrayContaining([...typed]));
  });
  fc.assert(property);
});
