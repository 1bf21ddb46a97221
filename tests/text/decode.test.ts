import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toText, toUtf8 } from '../../src/text/decode.js';
import { escapeControls, excerpt, plural } from '../../src/text/quote.js';

test('only a whole byte-order mark changes a file', () => {
  const start = fc.array(fc.constantFrom(0xef, 0xbb, 0xbf, 0xff, 0xfe, 0x31), { minLength: 4, maxLength: 4 });
  const property = fc.property(start, (numbers) => {
    const file = Buffer.from(numbers);
    expect(Buffer.from(toUtf8(file)).equals(file)).toBe(!/^(efbbbf|fffe|feff)/.test(file.toString('hex')));
  });
  fc.assert(property, { numRuns: 2000 });
});

test.each([
  ['UTF-8', Buffer.from('Ввод 1'), 'Ввод 1'],
  ['a second byte-order mark', Buffer.from('\ufeff\ufeff1'), '\ufeff1'],
  ['a code page', Buffer.from('\xc2\xe2 1', 'latin1'), '\ufffd\ufffd 1'],
  ['a mark and one stray byte', Buffer.concat([Buffer.from('\ufeffВвод '), Buffer.of(0xe9)]), 'Ввод \ufffd'],
  ['UTF-16', Buffer.from('\ufeffВвод 1', 'utf16le'), 'Ввод 1'],
  ['big-endian UTF-16', Buffer.from('\ufeffВвод 1', 'utf16le').swap16(), 'Ввод 1'],
])('the text of a file with %s', (_, file, text) => expect(toText(file)).toBe(text));

test('what is invisible is spelled out, and a space is not', () => {
  expect(escapeControls('a b\t\xa0\u200b\u{e0001}я')).toBe('a b\\x09\\xa0\\u{200b}\\u{e0001}я');
});

test.each(['x', '😀'])('an excerpt has up to 24 times %s', (character) => {
  expect(excerpt(character.repeat(24))).toBe(character.repeat(24));
  expect(excerpt(character.repeat(25))).toBe(`${character.repeat(24)}...`);
});

test('only one of a thing is singular', () => {
  expect([0, 1, 2].map((count) => plural(count, 'room'))).toEqual(['0 rooms', '1 room', '2 rooms']);
});
