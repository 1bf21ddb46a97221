// The explanation as text: a table for each case, within a budget of lines.
import { sum } from '../lists.js';
import { BREAKS } from '../problem/limits.js';
import { plural } from '../text/quote.js';
import { type Flight, flightsOf, lossOn, ranksOf } from './flights.js';
import { type CaseReview, describeFaults, movesLost } from './review.js';

/** The lines for the cases. With the legend and the verdict, the whole text has about 60. */
const MAX_LINES = 54;

/** A table of fewer rows explains too little. If the text is still too long at this size, whole cases are left out. */
const MIN_ROWS = 5;

const LEGEND = [
  'In one break, at most min(groups, 2 x rooms below, 2 x rooms above) groups cross a flight of stairs.',
  `So a flight gives at most ${BREAKS} breaks x its height x that many moves, and no schedule beats the total.`,
];

type Row = (string | number)[];

/** Keeps the first `count` items in the order of `compare`, and counts all of them. It never holds them all at once. */
function top<T>(items: Iterable<T>, count: number, compare: (a: T, b: T) => number): { kept: T[]; total: number } {
  let kept: T[] = [];
  let total = 0;
  for (const item of items) {
    total++;
    kept.push(item);
    if (kept.length > 4 * count) kept = kept.sort(compare).slice(0, count);
  }
  return { kept: kept.sort(compare).slice(0, count), total };
}

function alignColumns(rows: Row[]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, String(row[column]).length), 0),
  );
  const isText = (column: number): boolean => column === 0 || rows[0][column] === 'limited by';
  const pad = (cell: string, column: number): string =>
    isText(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(String).map(pad).join('  ')}`);
}

function table({ optimum, moves }: CaseReview, shown: Flight[], leftOut: number): string[] {
  const amounts = (possible: number, made: number): number[] =>
    moves === undefined ? [possible] : [possible, made, possible - made];
  const header = ['floors', 'rooms below', 'above', 'can cross', 'limited by', 'moves'];
  if (moves !== undefined) header.push('yours', 'lost');
  const rows: Row[] = [header];
  for (const flight of shown.toSorted((a, b) => b.lowerFloor - a.lowerFloor)) {
    const { lowerFloor, upperFloor, roomsBelow, roomsAbove, capacity, limitedBy, possible, made } = flight;
    rows.push([`${lowerFloor}-${upperFloor}`, roomsBelow, roomsAbove, capacity, limitedBy, ...amounts(possible, made)]);
  }
  if (leftOut > 0) {
    const possible = optimum - sum(shown, (flight) => flight.possible);
    const made = (moves ?? 0) - sum(shown, (flight) => flight.made);
    rows.push([`${leftOut} more`, '', '', '', '', ...amounts(possible, made)]);
  }
  rows.push(['total', '', '', '', '', ...amounts(optimum, moves ?? 0)]);
  return alignColumns(rows);
}

function scheduleSummary(review: CaseReview, rows: number): string[] {
  const { schedule, moves, optimum } = review;
  if (!schedule) return [];
  if (moves === undefined)
    return ['Your schedule does not count:', ...describeFaults(review, rows).map((line) => `  ${line}`)];
  const outcome = moves === optimum ? 'is optimal' : `loses ${optimum - moves}`;
  return [`Your schedule makes ${plural(moves, 'move')} and ${outcome}.`];
}

/** One case, ready to be printed with up to `maxRows` rows. */
interface Section {
  readonly number: number;
  /** How many rows it needs to show all its flights and faults. */
  readonly size: number;
  lines(rows: number): string[];
}

function section(review: CaseReview, maxRows: number): Section {
  const { number, problem, optimum, schedule, moves, faults } = review;
  const flights = flightsOf(problem, schedule && moves !== undefined ? ranksOf(problem, schedule.seats) : undefined);
  // Without a schedule all moves count as lost, so the largest flights come first.
  const { kept, total } = top(flights, maxRows, (a, b) => lossOn(b) - lossOn(a) || b.possible - a.possible);
  const lines = (rows: number): string[] => [
    `Case ${number}: ${plural(problem.groups, 'group')}, ${plural(problem.rooms.length, 'room')}. The optimum is ${optimum} moves.`,
    ...scheduleSummary(review, rows),
    ...(total > 0
      ? table(review, kept.slice(0, rows), total - rows)
      : ['  All rooms are on one floor, so there are no stairs.']),
    '',
  ];
  return { number, size: Math.max(total, faults.length), lines };
}

export function explanation(reviews: Iterable<CaseReview>, everything: boolean): string[] {
  const budget = everything ? Number.POSITIVE_INFINITY : MAX_LINES;
  const { kept, total } = top(reviews, budget, (a, b) => movesLost(b) - movesLost(a));
  const sections = kept.map((review) => section(review, budget));
  let rows = budget;
  const lines = (): string[] => sections.flatMap((each) => each.lines(rows));
  while (lines().length > budget) {
    if (rows > MIN_ROWS) rows--;
    else sections.pop();
  }
  const omitted: string[] = [];
  if (sections.length < total) omitted.push(`${plural(total - sections.length, 'case')} (see one with --case K)`);
  if (sections.some(({ size }) => size > rows)) omitted.push('the rows that matter least');
  if (omitted.length === 0) sections.sort((a, b) => a.number - b.number);
  const note = omitted.length > 0 ? [`Left out: ${omitted.join(' and ')}. --all prints everything.`] : [];
  return [...lines(), ...LEGEND, ...note];
}
