export { cauchy as make } from '../../../src/dist/continuous/cauchy.js'

export const sampling = [{ location: 0, scale: 1 }]
export const accuracy = [
  { location: 0, scale: 1e-300 },
  { location: 0, scale: 3e299 },
  { location: 1.2, scale: 2.1 },
  { location: -1000000.0, scale: 0.01 },
]

// The file has 2^-54, which is what 1/2 + atan(z)/π rounds to. mpmath: atan2(2.1, mpf(10)**16 ± 1.2) / pi.
export const disputes = {
  'test.cauchy.1.properties': {
    'cdf.hp -10000000000000000': 6.684507609859604e-17,
    'sf.hp 10000000000000000': 6.684507609859605e-17,
  },
}

export const about = {
  params: 'location=0 scale=1',
  support: 'ℝ',
  sampler: 'cotangent of a uniform angle',
  plot: { params: { location: 0, scale: 1 }, from: -6, to: 6, tick: 3 },
}
