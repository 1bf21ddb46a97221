import { readFileSync } from 'node:fs';
import fc from 'fast-check';

export const SAMPLE_IN = readFileSync('examples/sample.in', 'utf8');
export const SAMPLE_OUT = readFileSync('examples/sample.out', 'utf8');
export const SAMPLE_PROBLEMS = [
  { groups: 2, rooms: [479, 290, 478, 293] },
  { groups: 1, rooms: [31415] },
  { groups: 6, rooms: [479, 385, 290, 293, 384, 383, 297, 478, 291, 382] },
];

const anyWidth = fc
  .integer({ min: 3, max: 9 })
  .chain((digits) => fc.integer({ min: 10 ** (digits - 1), max: 10 ** digits - 1 }));
const crowded = fc.integer({ min: 100, max: 499 });

export const problemsUpTo = (maxLength) =>
  fc
    .constantFrom(anyWidth, crowded)
    .chain((room) => fc.uniqueArray(room, { minLength: 1, maxLength, size: 'max' }))
    .chain((rooms) => fc.integer({ min: 1, max: rooms.length }).map((groups) => ({ groups, rooms })));

export const anyProblem = problemsUpTo(30);
export const anyInput = fc.array(anyProblem, { minLength: 1, maxLength: 4 });

/** Distinct nine-digit rooms in scrambled order, with a group for each. */
export const largeProblem = (count = 100_000) => ({
  groups: count,
  rooms: Array.from({ length: count }, (_, i) => 100_000_000 + ((i * 553_105_243) % 899_999_963)),
});

export const utf16le = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
