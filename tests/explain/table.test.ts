import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reviewCases } from '../../src/explain/review.js';
import { explanation } from '../../src/explain/table.js';
import { solve } from '../../src/index.js';
import { sum, times } from '../../src/lists.js';
import { toCase } from '../../src/problem/problem.js';
import { outputText, stairsOf } from '../support/naive.js';
import { problemsUpTo, SAMPLE_PROBLEMS, withLegalSchedule } from '../support/problems.js';

function explained(problems, rows, everything = false) {
  return explanation(reviewCases(problems.map(toCase), rows && Buffer.from(outputText(rows))), everything);
}

const LEGEND = [
  'In one break, at most min(groups, 2 x rooms below, 2 x rooms above) groups cross a flight of stairs.',
  'So a flight gives at most 5 breaks x its height x that many moves, and no schedule beats the total.',
];

const caseNumbers = (lines) => lines.flatMap((line) => line.match(/^Case (\d+)/)?.[1] ?? []).map(Number);
const cellsOf = (lines, start) => lines.filter((line) => start.test(line)).map((line) => line.trim().split(/ {2,}/));
const flightRows = (lines) => cellsOf(lines, /^ {2}\d+-\d+ /);

/** One room on each of these many floors. */
const tower = (floors, groups = 1) => ({ groups, rooms: times(floors, (i) => 100 * (i + 1)) });

test('without a schedule, each case gets the table of its optimum', () => {
  expect(explained([{ groups: 3, rooms: [100, 200, 400, 100_000] }, SAMPLE_PROBLEMS[1]])).toEqual([
    'Case 1: 3 groups, 4 rooms. The optimum is 10000 moves.',
    '  floors  rooms below  above  can cross  limited by   moves',
    '  4-1000            3      1          2  rooms above   9960',
    '  2-4               2      2          3  groups          30',
    '  1-2               1      3          2  rooms below     10',
    '  total                                               10000',
    '',
    'Case 2: 1 group, 1 room. The optimum is 0 moves.',
    '  All rooms are on one floor, so there are no stairs.',
    '',
    ...LEGEND,
  ]);
});

test('a schedule is optimal, or loses moves, or does not count', () => {
  const rows = [...solve(tower(2)), [100, 200, 200, 200, 200, 200], [100, 200, 100, 200, 100, 7]];
  expect(explained([tower(2), tower(2), tower(2)], rows)).toEqual([
    'Case 1: 1 group, 2 rooms. The optimum is 5 moves.',
    'Your schedule makes 5 moves and is optimal.',
    '  floors  rooms below  above  can cross  limited by  moves  yours  lost',
    '  1-2               1      1          1  groups          5      5     0',
    '  total                                                  5      5     0',
    '',
    'Case 2: 1 group, 2 rooms. The optimum is 5 moves.',
    'Your schedule makes 1 move and loses 4.',
    '  floors  rooms below  above  can cross  limited by  moves  yours  lost',
    '  1-2               1      1          1  groups          5      1     4',
    '  total                                                  5      1     4',
    '',
    'Case 3: 1 group, 2 rooms. The optimum is 5 moves.',
    'Your schedule does not count:',
    '  class 6: group 1 is in room 7, which does not exist in this case',
    '  floors  rooms below  above  can cross  limited by  moves',
    '  1-2               1      1          1  groups          5',
    '  total                                                  5',
    '',
    ...LEGEND,
  ]);
});

test('a long table keeps the flights that lose most, or else give most, and sums up the rest', () => {
  const attempt = problemsUpTo(300).chain((problem) =>
    fc.oneof(withLegalSchedule(problem), fc.constant({ problem, schedule: solve(problem) }), fc.constant({ problem })),
  );
  let cutTables = 0;
  const property = fc.property(attempt, ({ problem, schedule }) => {
    const lines = explained([problem], schedule);
    const stairs = stairsOf(problem, schedule);
    const lost = ({ possible, made }) => possible - made;
    const amounts = (flights) =>
      [({ possible }) => possible, ...(schedule ? [({ made }) => made, lost] : [])].map((amount) =>
        String(sum(flights, amount)),
      );
    const rowOf = (flight) => [
      `${flight.lowerFloor}-${flight.upperFloor}`,
      ...[flight.roomsBelow, flight.roomsAbove, flight.capacity, flight.limitedBy].map(String),
      ...amounts([flight]),
    ];
    // Besides its flights, a case takes 4 of the 54 lines, and 1 each for a schedule and for the sum of the rest.
    const space = schedule ? 49 : 50;
    const ranked = stairs.toSorted((a, b) => lost(b) - lost(a) || b.possible - a.possible);
    const rest = stairs.length > space ? ranked.slice(space - 1) : [];
    expect(flightRows(lines)).toEqual(
      stairs
        .filter((flight) => !rest.includes(flight))
        .map(rowOf)
        .reverse(),
    );
    expect(cellsOf(lines, /^ {2}\d+ more/)).toEqual(rest.length > 0 ? [[`${rest.length} more`, ...amounts(rest)]] : []);
    expect(lines.at(-1)).toBe(
      rest.length > 0 ? 'Left out: the rows that matter least. --all prints everything.' : LEGEND[1],
    );
    if (rest.length > 0) cutTables++;
  });
  fc.assert(property, { numRuns: 60 });
  expect(cutTables).toBeGreaterThan(10);
});

test('a table that just fits is whole', () => {
  expect(explained([tower(51)]).slice(-3)).toEqual(['', ...LEGEND]);
  expect(explained([tower(52)]).at(-1)).toContain('Left out');
});

test('an illegal schedule gets the same table as no schedule', () => {
  const problem = { groups: 1, rooms: times(99, (i) => 100 * (i + 1) ** 2) };
  const floors = flightRows(explained([problem], [[980_100, 250_000, 980_100, 250_000, 980_100, 7]])).map(
    ([name]) => name,
  );
  expect(floors).toEqual(
    flightRows(explained([problem]))
      .map(([name]) => name)
      .slice(0, floors.length),
  );
});

test('faults are cut like rows', () => {
  const lines = explained([{ groups: 20, rooms: times(20, (i) => 100 + i) }], Array(20).fill(Array(6).fill(7)));
  expect(lines.filter((line) => line.includes('does not exist'))).toHaveLength(49);
  expect(lines).toContain('  and 71 more faults');
  expect(lines.at(-1)).toBe('Left out: the rows that matter least. --all prints everything.');
});

test('of many cases, those that lose most are kept, and tables are cut to 5 rows before a case goes', () => {
  // The one group climbs once, to a floor that differs from case to case. The lowest climb loses most.
  const climbs = times(300, (i) => 1 + ((i * 7 + 3) % 300));
  const rows = climbs.map((floor) => [100, ...Array(5).fill(100 * floor)]);
  const lines = explained(Array(300).fill(tower(300)), rows);
  expect(caseNumbers(lines)).toEqual([1, 2, 3, 4].map((floor) => climbs.indexOf(floor) + 1));
  expect(flightRows(lines)).toHaveLength(4 * 5);
  expect(lines.at(-1)).toBe(
    'Left out: 296 cases (see one with --case K) and the rows that matter least. --all prints everything.',
  );
});

test('the note names only what was left out', () => {
  expect(explained(Array(12).fill(tower(2))).at(-1)).toBe(
    'Left out: 2 cases (see one with --case K). --all prints everything.',
  );
  expect(explained([tower(2), tower(99)]).at(-1)).toBe(
    'Left out: the rows that matter least. --all prints everything.',
  );
});

test('asked for everything, it gives all cases in order, with all their rows', () => {
  const rows = times(9, (i) => [100, ...Array(5).fill(100 * (1 + ((i * 4) % 9)))]);
  const lines = explained(Array(9).fill(tower(99)), rows, true);
  expect(caseNumbers(lines)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(flightRows(lines)).toHaveLength(9 * 98);
  expect(lines.slice(-2)).toEqual(LEGEND);
});

test('a table with just as many flights as rows leaves none out', () => {
  const lines = explained(Array(9).fill(tower(6)));
  expect(flightRows(lines)).toHaveLength(6 * 5);
  expect(lines.filter((line) => line.includes('more'))).toEqual([]);
  expect(lines.at(-1)).toBe('Left out: 3 cases (see one with --case K). --all prints everything.');
});
