export { gamma as make } from '../../../src/dist/continuous/gamma.js'

export const sampling = [
  { shape: 2.5, scale: 1 },
  { shape: 1, scale: 3 },
  { shape: 0.3, rate: 7 },
  { shape: 1.01, scale: 0.1 },
  { shape: 1e6, scale: 0.3 },
]
export const accuracy = [
  { shape: 1e-300, scale: 1 },
  { shape: 1e-10, scale: 1 },
  { shape: 0.01, scale: 1 },
  { shape: 0.01, scale: 1e300 },
  { shape: 0.999, scale: 1 },
  { shape: 2, scale: 1e-290 },
  { shape: 9.99, scale: 3 },
  { shape: 10, rate: 3 },
  { shape: 11.99, scale: 1 },
  { shape: 12, scale: 1 },
  { shape: 150.5, scale: 0.7 },
  { shape: 201, scale: 1 },
  { shape: 1400, scale: 1.1 },
  { shape: 3333.3, rate: 0.3 },
  { shape: 1e6, rate: 1e300 },
  { shape: 1e15, scale: 0.7 },
]

export const about = {
  params: 'shape scale=1 rate=',
  support: '[0, ∞)',
  sampler: 'Marsaglia and Tsang (2000), in logs for tiny shapes',
  limits: 'shape 1e-300 to 1e15',
  plot: { params: { shape: 3, scale: 2 }, from: 0, to: 20, tick: 5 },
}
