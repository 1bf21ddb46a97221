// The picture's background: floors, rooms, stairs, and the gauge beside each flight.
import { sum, times } from '../../lists.js';
import { BREAKS, CLASSES } from '../../problem/limits.js';
import { floorOf } from '../../problem/problem.js';
import { plural } from '../../text/quote.js';
import { type Flight, lossOn } from '../flights.js';
import type { Band } from './building.js';
import { brief, exact, svg } from './dom.js';
import { type Grid, HEADER } from './grid.js';

const text = (x: number, y: number, kind: string, ...content: (Node | string)[]): SVGElement =>
  svg('text', { x, y, class: kind }, ...content);

export function drawBuilding(grid: Grid, rooms: Int32Array): SVGElement[] {
  const { left, isWide, hasUnknownRooms } = grid;
  return [
    text(left - 8, HEADER / 2, 'muted end', isWide ? '' : 'class'),
    ...times(CLASSES, (k) => text(grid.x(k), HEADER / 2, 'muted center', `${isWide ? 'class ' : ''}${k + 1}`)),
    ...grid.building.bands.flatMap((band) =>
      band.end > band.first ? drawRooms(grid, band, rooms) : drawStairs(grid, band),
    ),
    ...(hasUnknownRooms ? [text(left - 8, grid.y(-1), 'bad end', 'no such room')] : []),
  ];
}

function drawRooms(grid: Grid, band: Band, rooms: Int32Array): SVGElement[] {
  const { left, right, isWide } = grid;
  const low = floorOf(rooms[band.first]);
  const high = floorOf(rooms[band.end - 1]);
  const count = band.end - band.first;
  const y = grid.middle(band);
  const box = { x: 0, y: grid.top(band) + 0.5, width: right, height: band.height - 1 };
  const strip = svg('rect', { ...box, rx: 4, class: 'floor' });
  if (!grid.building.hasRoomRows) {
    const wideLabel = low === high ? `floor ${low}` : `floors ${low}–${high}`;
    const narrowLabel = low === high ? String(low) : `≥ ${low}`;
    const floors = isWide ? wideLabel : narrowLabel;
    return [strip, text(8, y - 7, 'strong', floors), text(8, y + 8, 'muted', plural(count, 'room', brief))];
  }
  const rows = times(count, (i) => {
    const rank = band.first + i;
    const lastDigits = String(rooms[rank]).slice(-2);
    const dots = times(CLASSES, (k) => svg('circle', { cx: grid.x(k), cy: grid.y(rank), r: 2, class: 'room' }));
    // Each part has a tspan, since Firefox sets a tspan lower than bare text.
    const digits = [svg('tspan', { class: 'strong' }, String(low)), svg('tspan', {}, lastDigits)];
    return [text(left - 8, grid.y(rank), 'end', ...digits), ...dots];
  });
  return [strip, ...(isWide ? [text(8, y, 'muted', `floor ${low}`)] : []), ...rows.flat()];
}

/** Every flight gets the same height, so a long one is marked as cut short, and labelled. */
function drawStairs(grid: Grid, band: Band): SVGElement[] {
  const empty = band.flights[0].upperFloor - band.flights[0].lowerFloor - 1;
  if (empty === 0) return [];
  const y = grid.middle(band);
  const label = grid.isWide ? plural(empty, 'empty floor', exact) : `${brief(empty)} empty`;
  return [
    svg('line', { x1: grid.left, x2: grid.right, y1: y, y2: y, class: 'cut' }),
    text(8, y, 'muted italic', label),
  ];
}

/** Unused crossings are drawn as losses only if `isLegal`, because an illegal schedule has no moves to lose. */
export function drawGauges(grid: Grid, isLegal: boolean): SVGElement[] {
  const heading = (wide: string, narrow: string): SVGElement =>
    text(grid.right + 10, HEADER / 2, 'muted', grid.isWide ? wide : narrow);
  const stairs = grid.building.bands.filter(({ flights }) => flights.length > 0);
  if (stairs.length === 0) return [heading('one floor, so there are no stairs', 'no stairs')];
  return [heading('crossings, used of possible', 'crossings'), ...stairs.map((band) => drawGauge(grid, band, isLegal))];
}

function drawGauge(grid: Grid, band: Band, isLegal: boolean): SVGElement {
  const { flights } = band;
  const used = sum(flights, (flight) => flight.crossings);
  const possible = sum(flights, (flight) => BREAKS * flight.capacity);
  const loss = isLegal ? sum(flights, lossOn) : 0;
  const x = grid.right + 10;
  const y = grid.middle(band);
  const width = grid.width - x;
  // Even the smallest shortfall leaves a gap that can be seen.
  const filled = used >= possible ? width : Math.min(width - 5, (width * used) / possible);
  // A narrow picture has no room for the loss beside the count, so there it goes under the bar.
  const barY = grid.isWide ? y + 2 : y - 2;
  const lost = `−${plural(loss, 'move', brief)}`;
  const lossLabel = grid.isWide
    ? text(grid.width, barY - 9, 'bad strong end', lost)
    : text(x, barY + 16, 'bad strong', lost);
  const exactLoss = loss > 0 ? `, ${plural(loss, 'move', exact)} lost` : '';
  const caption = `${exact(used)} of ${exact(possible)} crossings${exactLoss}. ${worth(flights)}`;
  const bar = (from: number, to: number, kind: string): SVGElement =>
    svg('rect', { x: x + from, y: barY, width: to - from, height: 8, rx: 2, class: kind });
  return svg(
    'g',
    { class: 'gauge', tabindex: 0, role: 'img', 'aria-label': caption },
    svg('title', {}, caption),
    text(x, barY - 9, '', `${brief(used)} of ${brief(possible)}`),
    bar(filled, width, loss > 0 ? 'lost' : 'unused'),
    bar(0, filled, isLegal ? 'used' : 'uncounted'),
    loss > 0 ? lossLabel : '',
  );
}

function worth(flights: Flight[]): string {
  const moves = exact(sum(flights, (flight) => flight.possible));
  if (flights.length > 1) return `These ${exact(flights.length)} flights give at most ${moves} moves.`;
  const [{ capacity, limitedBy }] = flights;
  const limit = `At most ${plural(capacity, 'group', exact)} can cross in each break`;
  return `${limit}, limited by the number of ${limitedBy}. That gives at most ${moves} moves.`;
}
