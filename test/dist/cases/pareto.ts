export { pareto as make } from '../../../src/dist/continuous/pareto.js'

export const sampling = [
  { scale: 1, shape: 3 },
  { scale: 1e-200, shape: 0.005 },
]
export const accuracy = [
  { scale: 3, shape: 0.01 },
  { scale: 3, shape: 1 },
  { scale: 3, shape: 2 },
  { scale: 0.1, shape: 2.000001 },
  { scale: 0.1, shape: 324 },
  { scale: 7, shape: 1000000.0 },
  { scale: 1e-300, shape: 1.5 },
  { scale: 1e300, shape: 50 },
  { scale: 1, shape: 3.000001 },
  { scale: 1, shape: 4.000001 },
]

// With an infinite shape every draw is the scale, so P(X ≤ scale) is 1. These files give 0, the limit of the formula.
export const disputes = {
  'test.pareto.5.properties': { 'cdf 10': 1 },
  'test.pareto.6.properties': { 'cdf 1': 1 },
  'test.pareto.7.properties': { 'cdf 0.1': 1 },
}

export const about = {
  params: 'shape scale=1',
  support: '[scale, ∞)',
  sampler: 'exponential of an exponential',
  limits: 'shape above 0, or Infinity',
  plot: { params: { scale: 1, shape: 3 }, from: 0, to: 4, tick: 1 },
}
