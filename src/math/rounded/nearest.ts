/**
 * The rounding test: the double nearest to every number within `error` of `high + low`, or NaN if they have none in
 * common. The error must also cover the rounding of `low ± error`. Its sign does not matter.
 *
 * Each fast path ends in `nearest(…) || +slow(x)`. The `+` tells the engine that both sides are numbers, so that it
 * need not box the first. This is a file of its own so that a test can watch every estimate and its bound.
 */
export function nearest(high: number, low: number, error: number): number {
  const above = high + (low + error)
  return above === high + (low - error) ? above : NaN
}
