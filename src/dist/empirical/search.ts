/** The least index below `length` that `reaches`, or the last, which is never tested. Every later one must reach too. */
export function leastIndex(length: number, reaches: (i: number) => boolean): number {
  let low = 0
  let high = length - 1
  while (low < high) {
    const middle = (low + high) >>> 1
    if (reaches(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** The least double from `min` to `max` that `reaches`, or `max` if none does. */
export function leastDouble(min: number, max: number, reaches: (x: number) => boolean): number {
  if (reaches(min)) return min
  let low = min
  let high = max
  for (;;) {
    // Halving would take a thousand steps to close in on 0.
    let middle = low < 0 && high > 0 ? 0 : low + (high - low) / 2
    if (high === 0 && !reaches(-Number.MIN_VALUE)) middle = high
    if (!(middle > low && middle < high)) return high + 0
    if (reaches(middle)) high = middle
    else low = middle
  }
}
