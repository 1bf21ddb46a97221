import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { solve } from '../../src/index.js';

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

/** A problem with an optimal schedule in which up to 3 seats were swapped, or given another room or none. */
export const anyAttempt = anyProblem.chain((problem) => {
  const seat = fc.tuple(fc.nat(problem.groups - 1), fc.nat(5));
  const room = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...problem.rooms) },
    fc.constantFrom(-100, 0, 99, 500, 2 ** 32 + 100),
  );
  return fc
    .array(fc.tuple(seat, fc.nat(problem.groups - 1), fc.option(room, { freq: 2 })), { maxLength: 3 })
    .map((damage) => {
      const schedule = solve(problem);
      for (const [[group, k], other, newRoom] of damage) {
        if (newRoom !== null) schedule[group][k] = newRoom;
        else [schedule[group][k], schedule[other][k]] = [schedule[other][k], schedule[group][k]];
      }
      return { problem, schedule };
    });
});

/** A problem with a legal schedule, in which each class is seated at random. */
export const withLegalSchedule = (problem) =>
  fc
    .array(fc.shuffledSubarray(problem.rooms, { minLength: problem.groups, maxLength: problem.groups }), {
      minLength: 6,
      maxLength: 6,
    })
    .map((classes) => ({ problem, schedule: classes[0].map((_, group) => classes.map((rooms) => rooms[group])) }));

export const anyLegalSchedule = anyProblem.chain(withLegalSchedule);
