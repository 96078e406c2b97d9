export { nakagami as make } from '../../../src/dist/continuous/nakagami.js'

export const sampling = [
  { shape: 0.5, spread: 1 },
  { shape: 1, spread: 3 },
  { shape: 4.2, spread: 0.7 },
]
export const accuracy = [
  { shape: 1e-300, spread: 1e-20 },
  { shape: 0.01, spread: 1 },
  { shape: 0.3, spread: 1e300 },
  { shape: 1.5, spread: 1e-300 },
  { shape: 9.9, spread: 2 },
  { shape: 10, spread: 2 },
  { shape: 15.9, spread: 2 },
  { shape: 16, spread: 2 },
  { shape: 100, spread: 2 },
  { shape: 777.7, spread: 13 },
  { shape: 1e6, spread: 0.3 },
  { shape: 1e15, spread: 7 },
]

// These files give a density of 0 at x = 0, and we give its limit from the right. With mpmath, for x = mpf('1e-3000'),
// 2 * m**m / gamma(m) * x**(2*m - 1) * exp(-m * x**2) is 0.7978845608028654 at m = 1/2, and about 5e999 at m = 1/3.
export const disputes = {
  'test.nakagami.1.properties': { 'pdf 0': 0.7978845608028654, 'logpdf 0': -0.22579135264472744 },
  'test.nakagami.3.properties': { 'pdf 0': Infinity, 'logpdf 0': Infinity },
}

export const about = {
  params: 'shape spread=1',
  support: '[0, ∞)',
  sampler: 'root of a gamma value',
  limits: 'as gamma',
  plot: { params: { shape: 1, spread: 1 }, from: 0, to: 3, tick: 1 },
}
