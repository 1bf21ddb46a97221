// The building's vertical layout: where each room and each flight of stairs is drawn.
import type { Flight } from '../flights.js';

/**
 * The most rooms, floors or groups that are drawn one by one. Past it, rooms share a row, floors a band, groups a line.
 */
export const MAX_DETAIL = 40;

const MERGED_BANDS = 14;

/** When floors are merged, a flight keeps its own band if it spans at least this share of the building's height. */
const TALL_SHARE = 0.05;

const ROW_HEIGHT = 20;
const BAND_HEIGHT = 44;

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
    const bandHeight = hasRoomRows && end > first ? (end - first) * ROW_HEIGHT : BAND_HEIGHT;
    bandOf.fill(bands.length, first, end);
    bands.push({ first, end, flights: within, base: height, height: bandHeight });
    height += bandHeight;
    first = end;
  };

  let merged: Flight[] = [];
  for (const flight of flights) {
    const standsAlone = flights.length < MAX_DETAIL || flight.upperFloor - flight.lowerFloor >= TALL_SHARE * floors;
    if (!standsAlone) merged.push(flight);
    if (!standsAlone && merged.length < flights.length / MERGED_BANDS) continue;
    addBand(flight.roomsBelow, merged);
    if (standsAlone) addBand(flight.roomsBelow, [flight]);
    merged = [];
  }
  addBand(roomCount, merged);
  return { bands, height, hasRoomRows, bandOf };
}
