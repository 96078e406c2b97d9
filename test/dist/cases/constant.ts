export { constant as make } from '../../../src/dist/discrete/constant.js'

export const sampling = [{ value: 2.5 }]
export const accuracy = [0, -7, 1e-300, -1e308].map((value) => ({ value }))
