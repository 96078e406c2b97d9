export { normal as make } from '../../../src/dist/continuous/normal.js'

export const sampling = [{ mean: 0, sd: 1 }]
export const accuracy = [
  { mean: 40, sd: 1.5 },
  { mean: -1e6, sd: 0.01 },
  { mean: 0, sd: 1e-200 },
]
