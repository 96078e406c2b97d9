// The skewness and the excess kurtosis of the normal density over a window, in the terms of normal-window.ts.
import { exp } from '../elementary/exp.js'
import { gaussLegendre } from '../solvers/panel.js'
import { normalPdf, normalSf } from './normal.js'
import { fall, reach } from './normal-window.js'

type Shape = [skewness: number, excessKurtosis: number]

const PANELS = 256

/** For the window that goes `below` down and `above` up from its mode, which is z ≥ 0 from the mean. */
export function windowShape(z: number, below: number, above: number, sd: number): Shape {
  if (Math.min(below, above) > 2 * sd) return wideShape(Math.min(below / sd, 40), Math.min(above / sd, 40))
  const limit = reach(z, 60) * sd
  const unit = Math.min(Math.max(below, above), limit)
  const side = (length: number, f: (u: number) => number): number => {
    const step = Math.min(length, limit) / unit / PANELS
    const weighted = (u: number): number => f(u) * exp(-fall(z, u * (unit / sd)))
    let sum = 0
    for (let i = 0; i < PANELS; i++) sum += gaussLegendre(weighted, i * step, (i + 1) * step)
    return sum
  }
  const integral = (f: (u: number) => number): number => side(below, (u) => f(-u)) + side(above, f)
  const area = integral(() => 1)
  const mean = integral((u) => u) / area
  const central = (f: (deviation: number) => number): number => integral((u) => f(u - mean)) / area
  const variance = central((d) => d * d)
  return [
    central((d) => d * d * d) / variance / Math.sqrt(variance),
    central((d) => d * d * d * d) / variance / variance - 3,
  ]
}

/**
 * For [-a, b] well around the mean, where both are tiny. The mean of a Hermite polynomial is a term from each end, and
 * those means give the cumulants from the third on as moments would.
 */
function wideShape(a: number, b: number): Shape {
  const mass = 1 - (normalSf(a) + normalSf(b))
  const ends = (f: (x: number) => number): number => (f(-a) * normalPdf(a) - f(b) * normalPdf(b)) / mass
  const first = ends(() => 1)
  const second = ends((x) => x)
  const third = ends((x) => x * x - 1)
  const fourth = ends((x) => x * (x * x - 3))
  const square = first * first
  const variance = 1 + second - square
  return [
    (third - first * (3 * second - 2 * square)) / variance / Math.sqrt(variance),
    (fourth - 4 * first * third - 3 * second * second + square * (12 * second - 6 * square)) / variance / variance + 0,
  ]
}
