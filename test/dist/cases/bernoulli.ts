export { bernoulli as make } from '../../../src/dist/discrete/bernoulli.js'

export const sampling = [{ p: 0.3 }, { p: 0 }, { p: 1 }]
export const accuracy = [1e-200, 1e-10, 0.5, 1 - 1e-15].map((p) => ({ p }))
