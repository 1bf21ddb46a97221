import { times } from '../../lists.js';
import type { Seating } from '../../problem/check.js';
import { CLASSES } from '../../problem/limits.js';
import type { Case } from '../../problem/problem.js';
import { solve } from '../../problem/solve.js';
import type { Account } from '../accounts.js';
import { flightsOf, ranksOf } from '../flights.js';
import { layOut, MAX_DETAIL } from './building.js';
import { Canvas } from './canvas.js';
import { svg } from './dom.js';
import { drawBuilding } from './draw-building.js';
import { drawBundles, drawFaults, drawGroup } from './draw-schedule.js';

export interface Picture {
  readonly element: SVGElement;
  /** Only where groups are bundled: draws one of them, from 0, on top. */
  readonly trace?: (group: number) => void;
}

function optimalSeating(problem: Case): Seating {
  const seats = Int32Array.from(solve(problem).flat());
  return { seats, spell: (seat) => String(seats[seat]) };
}

/** Draws a case with the schedule in its account if `yours`, and otherwise with an optimal one. */
export function drawPicture(account: Account, yours: boolean, width: number): Picture {
  const { problem } = account;
  const seating = (yours && account.reading) || optimalSeating(problem);
  const ranks = ranksOf(problem, seating.seats);
  const groups = Math.ceil(ranks.length / CLASSES);
  const hasCellar = ranks.includes(-1);
  const canvas = new Canvas(layOut(problem.rooms.length, [...flightsOf(problem, ranks)]), width, hasCellar);
  const isBundled = groups > MAX_DETAIL;
  const traced = svg('g', { class: 'traced' });
  const element = svg(
    'svg',
    { viewBox: `0 0 ${width} ${canvas.height}`, role: 'group', 'aria-label': `The building of case ${account.number}` },
    ...drawBuilding(canvas, problem.rooms, !yours || account.moves !== undefined),
    svg(
      'g',
      {},
      ...(isBundled ? drawBundles(canvas, ranks) : times(groups, (group) => drawGroup(canvas, seating, ranks, group))),
    ),
    traced,
    ...drawFaults(canvas, seating, ranks, yours ? account.faults : []),
  );
  const trace = (group: number): void => {
    const lines =
      Number.isInteger(group) && group >= 0 && group < groups ? [drawGroup(canvas, seating, ranks, group)] : [];
    traced.replaceChildren(...lines);
  };
  return { element, trace: isBundled ? trace : undefined };
}
