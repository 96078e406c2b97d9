export { uniform as make } from '../../../src/dist/continuous/uniform.js'

export const sampling = [
  { min: -2, max: 5 },
  { min: -1e308, max: 1.5e308 },
]
export const accuracy = [
  { min: 0, max: 3 },
  { min: -7, max: 0 },
]
