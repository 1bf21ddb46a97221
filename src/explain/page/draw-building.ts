// The picture's background: floors, rooms, stairs, and the gauge beside each flight.
import { sum, times } from '../../lists.js';
import { BREAKS, CLASSES } from '../../problem/limits.js';
import { floorOf } from '../../problem/problem.js';
import { plural } from '../../text/quote.js';
import { type Flight, lossOn } from '../flights.js';
import type { Band } from './building.js';
import { type Canvas, HEADER } from './canvas.js';
import { brief, exact, svg } from './dom.js';

const text = (x: number, y: number, kind: string, ...content: (Node | string)[]): SVGElement =>
  svg('text', { x, y, class: kind }, ...content);

/** `isLegal` tells whether the schedule's shortfalls are losses; an illegal one has no moves to lose. */
export function drawBuilding(canvas: Canvas, rooms: Int32Array, isLegal: boolean): SVGElement[] {
  const { left, right, isWide, hasCellar } = canvas;
  return [
    text(left - 8, HEADER / 2, 'muted end', isWide ? '' : 'class'),
    ...times(CLASSES, (k) => text(canvas.x(k), HEADER / 2, 'muted center', `${isWide ? 'class ' : ''}${k + 1}`)),
    text(right + 10, HEADER / 2, 'muted', isWide ? 'crossings, used of possible' : 'crossings'),
    ...canvas.building.bands.flatMap((band) => [
      ...(band.end > band.first ? drawRooms(canvas, band, rooms) : drawStairs(canvas, band)),
      ...(band.flights.length > 0 ? [drawGauge(canvas, band, isLegal)] : []),
    ]),
    ...(hasCellar ? [text(left - 8, canvas.y(-1), 'bad end', 'no such room')] : []),
  ];
}

function drawRooms(canvas: Canvas, band: Band, rooms: Int32Array): SVGElement[] {
  const { left, right, isWide } = canvas;
  const [low, high] = [floorOf(rooms[band.first]), floorOf(rooms[band.end - 1])];
  const count = band.end - band.first;
  const y = canvas.middle(band);
  const strip = svg('rect', {
    x: 0,
    y: canvas.top(band) + 0.5,
    width: right,
    height: band.height - 1,
    rx: 4,
    class: 'floor',
  });
  if (!canvas.building.hasRoomRows) {
    const span = low === high ? String(low) : isWide ? `${low}–${high}` : `≥ ${low}`;
    const floors = isWide ? `floor${low === high ? '' : 's'} ${span}` : span;
    return [strip, text(8, y - 7, 'strong', floors), text(8, y + 8, 'muted', plural(count, 'room', brief))];
  }
  const rows = times(count, (i) => {
    const rank = band.first + i;
    const lastDigits = String(rooms[rank]).slice(-2);
    const dots = times(CLASSES, (k) => svg('circle', { cx: canvas.x(k), cy: canvas.y(rank), r: 2, class: 'room' }));
    return [text(left - 8, canvas.y(rank), 'end', svg('tspan', { class: 'strong' }, String(low)), lastDigits), ...dots];
  });
  return [strip, ...(isWide ? [text(8, y, 'muted', `floor ${low}`)] : []), ...rows.flat()];
}

/** Every flight gets the same height, so a long one is marked as cut short, and labelled. */
function drawStairs(canvas: Canvas, band: Band): SVGElement[] {
  const empty = band.flights[0].upperFloor - band.flights[0].lowerFloor - 1;
  if (empty === 0) return [];
  const y = canvas.middle(band);
  const label = canvas.isWide ? plural(empty, 'empty floor', exact) : `${brief(empty)} empty`;
  return [
    svg('line', { x1: canvas.left, x2: canvas.right, y1: y, y2: y, class: 'cut' }),
    text(8, y, 'muted italic', label),
  ];
}

function drawGauge(canvas: Canvas, band: Band, isLegal: boolean): SVGElement {
  const { flights } = band;
  const used = sum(flights, (flight) => flight.crossings);
  const possible = sum(flights, (flight) => BREAKS * flight.capacity);
  const loss = isLegal ? sum(flights, lossOn) : 0;
  const [x, y] = [canvas.right + 10, canvas.middle(band)];
  const width = canvas.width - x;
  // Even the smallest shortfall leaves a gap that can be seen.
  const filled = used >= possible ? width : Math.min(width - 5, (width * used) / possible);
  // A narrow picture has no room for the loss beside the count, so there it goes under the bar.
  const barY = canvas.isWide ? y + 2 : y - 2;
  const lossLabel = canvas.isWide
    ? text(canvas.width, barY - 9, 'bad strong end', `−${brief(loss)} moves`)
    : text(x, barY + 16, 'bad strong', `${brief(loss)} lost`);
  const bar = (from: number, to: number, kind: string): SVGElement =>
    svg('rect', { x: x + from, y: barY, width: to - from, height: 8, rx: 2, class: kind });
  return svg(
    'g',
    { class: 'gauge' },
    svg('title', {}, `${exact(used)} of ${exact(possible)} crossings. ${worth(flights)}`),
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
  return `The ${limitedBy} allow ${exact(capacity)} in each break, which give ${moves} moves.`;
}
