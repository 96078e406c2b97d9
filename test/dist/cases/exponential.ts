export { exponential as make } from '../../../src/dist/continuous/exponential.js'

export const sampling = [{ rate: 3 }, { mean: 2.5 }]
export const accuracy = [{ mean: 1e-6 }, { rate: 1e-200 }]
