export { constant as make } from '../../../src/dist/discrete/constant.js'

export const sampling = [{ value: 2.5 }]
export const accuracy = [0, -7, 1e-300, -1e308].map((value) => ({ value }))

export const about = {
  params: 'value',
  support: 'value',
  sampler: 'uses no words',
  limits: 'finite',
  plot: { params: { value: 3 }, from: 0, to: 6, tick: 1 },
}
