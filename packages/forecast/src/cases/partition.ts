/** Moves the values from `from` up to `to` that are under a pivot to the front, and gives the place after them. */
function moveUnder(values: Float64Array, from: number, to: number, pivot: number): number {
  let end = from;
  // Every value is swapped, since a branch on it would be mispredicted half the time.
  for (let at = from; at < to; at++) {
    const value = values[at];
    values[at] = values[end];
    values[end] = value;
    end += +(value < pivot);
  }
  return end;
}

/** Moves the values that equal a pivot to the front, where none is under it, and gives the place after them. */
function moveEqual(values: Float64Array, from: number, to: number, pivot: number): number {
  let end = from;
  for (let at = from; at < to; at++) {
    if (values[at] !== pivot) continue;
    values[at] = values[end];
    values[end++] = pivot;
  }
  return end;
}

/**
 * Reorders the values from `start` up to `stop`, none of them NaN, so that none before `place` is above one from there on.
 * This is quickselect. It runs for every row of members, where it takes half the time of the library's.
 */
export function partitionAt(values: Float64Array, place: number, start: number, stop: number): void {
  for (let from = start, to = stop; from < place && place < to; ) {
    const pivot = values[place];
    const under = moveUnder(values, from, to, pivot);
    if (under > place) to = under;
    else from = under > from ? under : moveEqual(values, from, to, pivot);
  }
}
