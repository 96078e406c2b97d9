export { uniformInt as make } from '../../../src/dist/discrete/uniform-int.js'

export const sampling = [
  { min: 1, max: 6 },
  { min: -1e9, max: 2e9 },
  { min: -1e15, max: 1e15 },
]
export const accuracy = [
  { min: 1, max: 1 },
  { min: -3, max: 5 },
  { min: 2 ** 53 - 10, max: 2 ** 53 - 1 },
]

export const about = {
  params: 'min max',
  support: 'min to max',
  sampler: 'as `int`',
  limits: 'safe integers',
  plot: { params: { min: 1, max: 6 }, from: 0, to: 7, tick: 1 },
}
