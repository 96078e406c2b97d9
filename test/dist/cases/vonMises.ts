export { vonMises as make } from '../../../src/dist/continuous/von-mises.js'

export const sampling = [
  { mean: 0, concentration: 0 },
  { mean: 0, concentration: 0.6 },
  { mean: 1, concentration: 0.625 },
  { mean: 0, concentration: 2 },
  { mean: -2.5, concentration: 30 },
  { mean: 0, concentration: 1e12 },
]
export const accuracy = [
  { mean: 0, concentration: 1e-300 },
  { mean: 0, concentration: 1e-9 },
  { mean: Math.PI, concentration: 1.5 },
  { mean: -Math.PI, concentration: 8 },
  { mean: 0, concentration: 23.9 },
  { mean: 0, concentration: 34 },
  { mean: 0.1, concentration: 330 },
  { mean: 1e6, concentration: 400 },
  { mean: 0.3, concentration: 5000 },
  { mean: 0, concentration: 1e300 },
]

export const about = {
  params: 'mean=0 concentration',
  support: '[mean − π, mean + π]',
  sampler: 'rejection from a flat hat below concentration 0.625, then from a ziggurat normal on a flat strip',
  limits: 'concentration from 0 to 1e300',
  plot: { params: { mean: 0, concentration: 2 }, from: -4, to: 4, tick: 2 },
}
