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
