// The picture's foreground: the groups' walks, and the faults where they happen.

import { times } from '../../lists.js';
import { describeFault, type Fault, movesOf, type Seating } from '../../problem/check.js';
import { BREAKS, CLASSES } from '../../problem/limits.js';
import { plural } from '../../text/quote.js';
import { forEachWalk } from '../flights.js';
import { exact, svg } from './dom.js';
import type { Grid } from './grid.js';

const COLOURS = 6;
const DOT_RADIUS = 3.5;
const MARK_RADIUS = 8;

/** The strips between the columns of dots. A line takes the pointer only there, so it never covers another's dot. */
export function drawBreaks(grid: Grid): SVGElement {
  const strips = times(BREAKS, (k) => {
    const left = grid.x(k) + DOT_RADIUS;
    const right = grid.x(k + 1) - DOT_RADIUS;
    return svg('rect', { x: left, y: 0, width: Math.max(right - left, 0), height: grid.height });
  });
  return svg('clipPath', { id: 'breaks' }, ...strips);
}

/** One group's line. Its `aria-label` is also what the caption shows. */
export function drawGroup(grid: Grid, seating: Seating, ranks: Int32Array, group: number): SVGElement {
  const first = group * CLASSES;
  const row = [...ranks.subarray(first, first + CLASSES)];
  const points = row.map((rank, k) => `${grid.x(k)},${grid.y(rank)}`).join(' ');
  const seats = seating.seats.subarray(first, first + CLASSES);
  const moves = row.length < CLASSES || row.includes(-1) ? '' : `, ${plural(movesOf(seats), 'move', exact)}`;
  const label = `Group ${group + 1}: ${row.map((_, k) => seating.spell(first + k)).join(' → ')}${moves}`;
  const last = row.length - 1;
  return svg(
    'g',
    { class: `group colour-${group % COLOURS}`, tabindex: 0, role: 'img', 'aria-label': label },
    svg('polyline', { points, class: 'reach', 'clip-path': 'url(#breaks)' }),
    svg('polyline', { points }),
    ...row.map((rank, k) => svg('circle', { cx: grid.x(k), cy: grid.y(rank), r: DOT_RADIUS })),
    ...(grid.building.hasRoomRows
      ? [svg('text', { x: grid.x(last) + MARK_RADIUS + 1, y: grid.y(row[last]) }, String(group + 1))]
      : []),
  );
}

/** Draws one line for all the groups that walk between the same two bands in a break. More groups make it wider. */
export function drawBundles(grid: Grid, ranks: Int32Array): SVGElement[] {
  const { bands, bandOf } = grid.building;
  const size = bands.length;
  const counts = new Int32Array(CLASSES * size * size);
  forEachWalk(ranks, (from, to, seat) => counts[((seat % CLASSES) * size + bandOf[from]) * size + bandOf[to]]++);
  const most = counts.reduce((a, b) => Math.max(a, b));
  return [...counts].flatMap((count, index) => {
    if (count === 0) return [];
    const k = Math.floor(index / size ** 2);
    const from = bands[Math.floor(index / size) % size];
    const to = bands[index % size];
    const ends = { x1: grid.x(k - 1), y1: grid.middle(from), x2: grid.x(k), y2: grid.middle(to) };
    const label = `Between classes ${k} and ${k + 1}, this way is walked by ${plural(count, 'group', exact)}`;
    const width = 0.75 + (5 * count) / most;
    // A tap gives a line the focus, which keeps its caption. Tab skips the lines, since there may be thousands.
    return [svg('line', { ...ends, class: 'bundle', 'stroke-width': width, tabindex: -1, 'aria-label': label })];
  });
}

/** A mark for each fault, but only one where several would cover each other. */
export function drawFaults(grid: Grid, seating: Seating, ranks: Int32Array, faults: Fault[]): SVGElement[] {
  const marks = new Map<number, SVGElement>();
  for (const fault of faults) {
    const x = grid.x(fault.seat);
    const y = grid.y(ranks[fault.seat]);
    const place = Math.round(y / (2 * MARK_RADIUS)) * CLASSES + (fault.seat % CLASSES);
    if (marks.has(place)) continue;
    const sign = svg('text', { x, y }, fault.clashesWith === undefined ? '?' : '✕');
    const attributes = { class: 'fault', tabindex: 0, role: 'img', 'aria-label': describeFault(fault, seating) };
    marks.set(place, svg('g', attributes, svg('circle', { cx: x, cy: y, r: MARK_RADIUS }), sign));
  }
  return [...marks.values()];
}
