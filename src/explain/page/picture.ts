import { times } from '../../lists.js';
import type { Seating } from '../../problem/check.js';
import { CLASSES } from '../../problem/limits.js';
import type { Case } from '../../problem/problem.js';
import { solve } from '../../problem/solve.js';
import { flightsOf, ranksOf } from '../flights.js';
import type { CaseReview } from '../review.js';
import { layOut, MAX_DETAIL } from './building.js';
import { svg } from './dom.js';
import { drawBuilding, drawGauges } from './draw-building.js';
import { drawBreaks, drawBundles, drawFaults, drawGroup } from './draw-schedule.js';
import { Grid } from './grid.js';

export interface Picture {
  readonly element: SVGElement;
  /** Whether groups that walk the same way share a line. */
  readonly isBundled: boolean;
  /** Draws one group, counted from 0, on top of the others. It is missing if each line has its group's number. */
  readonly trace?: (group: number) => void;
}

function optimalSeating(problem: Case): Seating {
  const seats = Int32Array.from(solve(problem).flat());
  return { seats, spell: (seat) => String(seats[seat]) };
}

/** Draws a case with the schedule in its review if `yours`, and otherwise with an optimal one. */
export function drawPicture(review: CaseReview, yours: boolean, width: number): Picture {
  const { problem } = review;
  const seating = (yours && review.schedule) || optimalSeating(problem);
  const ranks = ranksOf(problem, seating.seats);
  const groups = Math.ceil(ranks.length / CLASSES);
  const hasUnknownRooms = ranks.includes(-1);
  const grid = new Grid(layOut(problem.rooms.length, [...flightsOf(problem, ranks)]), width, hasUnknownRooms);
  const isBundled = groups > MAX_DETAIL;
  const traced = svg('g', { class: 'traced' });
  const walks = isBundled ? drawBundles(grid, ranks) : times(groups, (group) => drawGroup(grid, seating, ranks, group));
  const element = svg(
    'svg',
    { viewBox: `0 0 ${width} ${grid.height}`, role: 'group', 'aria-label': `The building of case ${review.number}` },
    ...drawBuilding(grid, problem.rooms),
    drawBreaks(grid),
    svg('g', {}, ...walks),
    traced,
    ...drawFaults(grid, seating, ranks, yours ? review.faults : []),
    // The gauges come last, so that Tab reaches the groups first.
    ...drawGauges(grid, !yours || review.moves !== undefined),
  );
  const trace = (group: number): void => {
    traced.replaceChildren();
    if (Number.isInteger(group) && group >= 0 && group < groups) traced.append(drawGroup(grid, seating, ranks, group));
  };
  return { element, isBundled, trace: grid.building.hasRoomRows ? undefined : trace };
}
