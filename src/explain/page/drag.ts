// Dragging a selection is two edits, perhaps in two fields: one takes the text away, and the next puts it down.

let unfinished: object | undefined;

/** Takes each `input` event in turn. Returns the series that both edits of a drag share, if this is one of them. */
export function seriesOfDrag(event: Event): object | undefined {
  const { inputType } = event as InputEvent;
  const finished = inputType === 'insertFromDrop' ? unfinished : undefined;
  unfinished = inputType === 'deleteByDrag' ? {} : undefined;
  return unfinished ?? finished;
}
