import * as D from '../../src/dist/index.js'

const data = [1, 1.5, 2.25, 2.5, 3, 4.5, 4.75, 5, 5.5, 7, 12, 12, 19, 20.5, 21]
const withKernel = (kernel) => D.empirical(data, { bins: 5, kernel })

/** One distribution for each code path of the `empirical` sampler. */
export const empiricalCases = {
  'empirical, Gaussian, constant and empty bins': D.empirical(data, { bins: 5 }),
  'empirical, constant bins': D.empirical([0, 0, 1, 1, 1], { bins: 2 }),
  'empirical, one value': D.empirical([7]),
  'empirical, kernel wider than its bin': D.empirical([0, 1], { bins: 1 }),
  'empirical, range overflows': D.empirical([-1.7e308, -1e308, -3e307, 2e307, 1e308, 1.7e308], { bins: 2 }),
  'empirical, tiny range': D.empirical([1e-305, 2e-305, 4e-305, 7e-305, 9e-305], { bins: 2 }),
  'empirical, custom kernel within the bin': withKernel(({ lower, upper }) => D.uniform({ min: lower, max: upper })),
  'empirical, custom kernel by rejection': withKernel(({ mean }) => D.laplace({ location: mean, scale: 2 })),
  'empirical, custom kernel by inversion': withKernel(() => D.exponential({ mean: 100 })),
  'empirical, custom kernel by bisection': withKernel(() => D.uniform({ min: -1e6, max: 1e6 })),
  'empirical, discrete kernel by rejection': withKernel(({ mean }) => D.poisson({ mean })),
  'empirical, discrete kernel by inversion': withKernel(() => D.uniformInt({ min: 0, max: 99 })),
}
