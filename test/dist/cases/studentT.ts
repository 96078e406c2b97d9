export { studentT as make } from '../../../src/dist/continuous/student-t.js'

export const sampling = [5, 1.3, 0.01, Infinity].map((df) => ({ df }))
export const accuracy = [
  1e-100, 0.1, 0.5, 1, 1.01, 1.99, 2, 2.01, 3, 3.5, 10.5, 46, 48, 343, 1e4, 1e6, 1e15, 1e25, 2e25, 1e300,
].map((df) => ({ df }))

export const about = {
  params: 'df',
  support: 'ℝ',
  sampler: 'normal over the root of a gamma value',
  limits: 'df from 1e-100, or Infinity',
  plot: { params: { df: 3 }, from: -6, to: 6, tick: 3 },
}
