import { CLASSES } from '../../problem/limits.js';
import type { Band, Building } from './building.js';

export const HEADER = 28;
const FOOTER = 10;

/** Any narrower, and the long headings of the classes would run into each other. */
const MIN_WIDE = 660;

/** The row under the building, for rooms that do not exist. */
const UNKNOWN_ROOMS_ROW = 32;

/** The picture's coordinates: labels on the left, the classes in the middle, the gauges on the right. */
export class Grid {
  readonly isWide: boolean;
  readonly left: number;
  readonly right: number;
  readonly height: number;

  constructor(
    readonly building: Building,
    readonly width: number,
    readonly hasUnknownRooms: boolean,
  ) {
    this.isWide = width >= MIN_WIDE;
    this.left = this.isWide ? 170 : 84;
    this.right = width - (this.isWide ? 210 : 106);
    this.height = HEADER + building.height + (hasUnknownRooms ? UNKNOWN_ROOMS_ROW : 0) + FOOTER;
  }

  /** The column of a seat's class. */
  x(seat: number): number {
    return this.left + (((seat % CLASSES) + 0.5) * (this.right - this.left)) / (CLASSES + 0.3);
  }

  /** The row of a room's rank. */
  y(rank: number): number {
    if (rank < 0) return HEADER + this.building.height + UNKNOWN_ROOMS_ROW / 2;
    const band = this.building.bands[this.building.bandOf[rank]];
    return this.top(band) + (band.height * (band.end - rank - 0.5)) / (band.end - band.first);
  }

  top(band: Band): number {
    return HEADER + this.building.height - band.base - band.height;
  }

  middle(band: Band): number {
    return this.top(band) + band.height / 2;
  }
}
