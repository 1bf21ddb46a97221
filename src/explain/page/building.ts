// The building's vertical layout: where each room and each flight of stairs is drawn.
import type { Flight } from '../flights.js';

/** With more than this, rooms lose their own rows, floors are merged, and groups are bundled. */
export const MAX_DETAIL: number = 40;

const MERGED_BANDS: number = 14;

/** Among merged floors, a flight keeps its own band if it is this share of the building's height. */
const TALL_SHARE: number = 0.05;

const ROW_HEIGHT: number = 20;
const BAND_HEIGHT: number = 44;

/** A strip across the picture. It holds the rooms of ranks `first` to `end` - 1, or none if it is only stairs. */
export interface Band {
  readonly first: number;
  readonly end: number;
  readonly flights: Flight[];
  readonly height: number;
  /** Its lower edge, measured upward from the ground. */
  readonly base: number;
}

export interface Building {
  readonly bands: Band[];
  readonly height: number;
  readonly hasRoomRows: boolean;
  /** The index of the band that holds each rank. */
  readonly bandOf: Uint8Array;
}

export function layOut(roomCount: number, flights: Flight[]): Building {
  const hasRoomRows = roomCount <= MAX_DETAIL;
  const floors = flights.length > 0 ? flights[flights.length - 1].upperFloor - flights[0].lowerFloor : 0;
  const bands: Band[] = [];
  const bandOf = new Uint8Array(roomCount);
  let height = 0;
  let first = 0;
  const addBand = (end: number, within: Flight[]): void => {
    const band = {
      first,
      end,
      flights: within,
      base: height,
      height: hasRoomRows && end > first ? (end - first) * ROW_HEIGHT : BAND_HEIGHT,
    };
    bandOf.fill(bands.push(band) - 1, first, end);
    height += band.height;
    first = end;
  };

  let merged: Flight[] = [];
  for (const flight of flights) {
    const standsAlone = flights.length < MAX_DETAIL || flight.upperFloor - flight.lowerFloor >= TALL_SHARE * floors;
    if (!standsAlone && merged.push(flight) < flights.length / MERGED_BANDS) continue;
    addBand(flight.roomsBelow, merged);
    if (standsAlone) addBand(flight.roomsBelow, [flight]);
    merged = [];
  }
  addBand(roomCount, merged);
  return { bands, height, hasRoomRows, bandOf };
}
