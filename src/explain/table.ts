// The explanation as text: a table for each case, within a budget of lines.
import { sum } from '../lists.js';
import { BREAKS } from '../problem/limits.js';
import { plural } from '../text/quote.js';
import { type Account, complaints, severity } from './accounts.js';
import { type Flight, flightsOf, lossOn, ranksOf } from './flights.js';

/** What the cases may take of about 60 lines. */
const MAX_LINES: number = 54;

/** Fewer rows than this explain too little, so cases are left out instead. */
const MIN_ROWS: number = 5;

const LEGEND: string[] = [
  'In one break, at most min(groups, 2 x rooms below, 2 x rooms above) groups cross a flight of stairs.',
  `So a flight gives at most ${BREAKS} breaks x its height x that many moves, and no schedule beats the total.`,
];

/** The first `count` items in the order of `compare`, without holding them all, and how many there were. */
function best<T>(items: Iterable<T>, count: number, compare: (a: T, b: T) => number): { kept: T[]; total: number } {
  let kept: T[] = [];
  let total = 0;
  for (const item of items) {
    total++;
    if (kept.push(item) > 4 * count) kept = kept.sort(compare).slice(0, count);
  }
  return { kept: kept.sort(compare).slice(0, count), total };
}

function aligned(rows: (string | number)[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, String(row[column]).length), 0),
  );
  const isText = (column: number): boolean => column === 0 || rows[0][column] === 'limited by';
  const pad = (cell: string, column: number): string =>
    isText(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(String).map(pad).join('  ')}`);
}

function table({ optimum, moves }: Account, shown: Flight[], leftOut: number): string[] {
  const amounts = (possible: number, made: number): number[] =>
    moves === undefined ? [possible] : [possible, made, possible - made];
  const summary = (title: string, possible: number, made: number): (string | number)[] => [
    title,
    '',
    '',
    '',
    '',
    ...amounts(possible, made),
  ];
  const rest = summary(
    `${leftOut} more`,
    optimum - sum(shown, (flight) => flight.possible),
    (moves ?? 0) - sum(shown, (flight) => flight.made),
  );
  return aligned([
    [
      'floors',
      'rooms below',
      'above',
      'can cross',
      'limited by',
      'moves',
      ...(moves === undefined ? [] : ['yours', 'lost']),
    ],
    ...shown
      .toSorted((a, b) => b.lowerFloor - a.lowerFloor)
      .map((flight) => [
        `${flight.lowerFloor}-${flight.upperFloor}`,
        flight.roomsBelow,
        flight.roomsAbove,
        flight.capacity,
        flight.limitedBy,
        ...amounts(flight.possible, flight.made),
      ]),
    ...(leftOut > 0 ? [rest] : []),
    summary('total', optimum, moves ?? 0),
  ]);
}

function standing(account: Account, rows: number): string[] {
  const { reading, moves, optimum } = account;
  if (!reading) return [];
  if (moves === undefined)
    return ['Your schedule does not count:', ...complaints(account, rows).map((line) => `  ${line}`)];
  return [`Your schedule makes ${moves} moves and ${moves === optimum ? 'is optimal' : `loses ${optimum - moves}`}.`];
}

/** One case, ready to be printed with up to `maxRows` rows. */
interface Section {
  readonly number: number;
  /** The rows that it takes to leave nothing out. */
  readonly size: number;
  lines(rows: number): string[];
}

function section(account: Account, maxRows: number): Section {
  const { number, problem, optimum, reading, moves, faults } = account;
  const flights = flightsOf(problem, reading && moves !== undefined ? ranksOf(problem, reading.seats) : undefined);
  // Without a schedule all moves count as lost, so the largest flights come first.
  const { kept, total } = best(flights, maxRows, (a, b) => lossOn(b) - lossOn(a) || b.possible - a.possible);
  const lines = (rows: number): string[] => [
    `Case ${number}: ${plural(problem.groups, 'group')}, ${plural(problem.rooms.length, 'room')}. The optimum is ${optimum} moves.`,
    ...standing(account, rows),
    ...(total > 0
      ? table(account, kept.slice(0, rows), total - rows)
      : ['  All rooms are on one floor, so there are no stairs.']),
    '',
  ];
  return { number, size: Math.max(total, faults.length), lines };
}

export function explanation(accounts: Iterable<Account>, everything: boolean): string[] {
  const budget = everything ? Number.POSITIVE_INFINITY : MAX_LINES;
  const { kept, total } = best(accounts, budget, (a, b) => severity(b) - severity(a));
  const sections = kept.map((account) => section(account, budget));
  let rows = budget;
  const lines = (): string[] => sections.flatMap((each) => each.lines(rows));
  while (lines().length > budget) {
    if (rows > MIN_ROWS) rows--;
    else sections.pop();
  }
  const hidesRows = sections.some(({ size }) => size > rows);
  const omitted = [
    ...(sections.length < total ? [`${plural(total - sections.length, 'case')} (see one with --case K)`] : []),
    ...(hidesRows ? ['the rows that matter least'] : []),
  ];
  if (omitted.length === 0) sections.sort((a, b) => a.number - b.number);
  const note = omitted.length > 0 ? [`Left out: ${omitted.join(' and ')}. --all prints everything.`] : [];
  return [...lines(), ...LEGEND, ...note];
}
