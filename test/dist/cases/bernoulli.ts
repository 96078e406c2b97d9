export { bernoulli as make } from '../../../src/dist/discrete/bernoulli.js'

export const sampling = [{ p: 0.3 }, { p: 0 }, { p: 1 }]
export const accuracy = [1e-200, 1e-10, 0.5, 1 - 1e-15].map((p) => ({ p }))

export const about = {
  params: 'p',
  support: '0, 1',
  sampler: 'digit by digit comparison, exact for any p',
  plot: { params: { p: 0.3 }, from: 0, to: 1, tick: 1 },
}
