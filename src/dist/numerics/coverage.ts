import type { Distribution, Part } from '../distribution.js'
import { hasDensity } from './density.js'

/** Whether `d` is known to take whole numbers only. */
function isWhole(d: Distribution): boolean {
  if (hasDensity(d)) return false
  const { sources } = d
  if (sources) return sources.every(([source]) => isWhole(source))
  return d.isIntegerRange || (d.connected && Number.isInteger(d.lowest) && Number.isInteger(d.highest))
}

/** Whether the connected ones among `parts` leave no gap from `min` to `max`. Discrete ones need only whole numbers. */
export function covers(parts: readonly Part[], min: number, max: number, continuous: boolean): boolean {
  const spans = parts
    .map(([d]) => d)
    .filter((d) => d.connected && (continuous ? hasDensity(d) : isWhole(d) || d.lowest < d.highest))
    .map((d) => (continuous ? [d.lowest, d.highest] : [Math.ceil(d.lowest), Math.floor(d.highest) + 1]))
    .sort((a, b) => (a[0] < b[0] ? -1 : a[0] > b[0] ? 1 : 0))
  let reached = continuous ? min : Math.ceil(min)
  for (const [from, to] of spans) if (from <= reached) reached = Math.max(reached, to)
  return min === max || reached >= (continuous ? max : Math.floor(max) + 1)
}
