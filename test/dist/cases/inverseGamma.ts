export { inverseGamma as make } from '../../../src/dist/continuous/inverse-gamma.js'

export const sampling = [
  { shape: 5.5, scale: 2 },
  { shape: 1, scale: 3 },
  { shape: 0.3, scale: 1 },
  { shape: 0.002, scale: 1e-300 },
  { shape: 1e6, scale: 0.3 },
]
export const accuracy = [
  { shape: 1e-300, scale: 1 },
  { shape: 1e-10, scale: 1 },
  { shape: 0.5, scale: 0.5 },
  { shape: 1.5, scale: 1e300 },
  { shape: 2, scale: 1e-290 },
  { shape: 2.5, scale: 1e200 },
  { shape: 3.5, scale: 1 },
  { shape: 12, scale: 7 },
  { shape: 150.5, scale: 0.7 },
  { shape: 3333.3, scale: 1e300 },
  { shape: 1e15, scale: 0.7 },
]

export const about = {
  params: 'shape scale=1',
  support: '[0, ∞)',
  sampler: 'scale over a gamma value',
  limits: 'as gamma',
  plot: { params: { shape: 3, scale: 2 }, from: 0, to: 4, tick: 1 },
}
