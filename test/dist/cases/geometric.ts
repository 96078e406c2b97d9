export { geometric as make } from '../../../src/dist/discrete/geometric.js'

export const sampling = [{ p: 1 }, { p: 0.4 }, { p: 0.1 }, { p: 0.01 }, { p: 9e-9 }, { p: 5e-17 }]
export const accuracy = [1e-300, 1e-100, 1e-8, 2 ** -20, 0.125, 0.5, 0.999, 1 - 1e-15].map((p) => ({ p }))

export const about = {
  params: 'p',
  support: 'failures: 0, 1, ...',
  sampler: 'inversion, or a floored exponential',
  limits: 'p above 0',
  plot: { params: { p: 0.3 }, from: 0, to: 15, tick: 5 },
}
