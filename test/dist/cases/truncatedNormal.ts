export { truncatedNormal as make } from '../../../src/dist/continuous/truncated-normal.js'

const window = ([min, max, mean = 0, sd = 1]) => ({ mean, sd, min, max })

export const sampling = [
  [-1.1, 3.4, 1.9, 1.3],
  [-0.4, 1],
  [-3.3, -3],
  [0.3, 2],
  [-Infinity, 5, 5, 2],
  [40, 41],
  [-2, -0.6],
  [1e4, Infinity],
].map(window)
export const accuracy = [
  [-Infinity, Infinity],
  [-2, 2],
  [-0.5, 0.5],
  [-30, 37],
  [-1e-9, Infinity],
  [0, Infinity, -1e6],
  [-1, 0, 40],
  [-5, 0, -3],
  [0, 50, 30],
  [0, 1.41],
  [0, 1.42],
  [1e4, 1e4 + 1e-6],
  [5, 5 + 1e-12],
  [-1e-30, 3e-30],
  [7.0999999, 7.1000001, 7.1, 9.9],
  [0, Infinity, -1e-190, 1e-200],
  [0, 1, -3e50, 1e50],
  [-2.1, 3],
  [-8, Infinity],
].map(window)

export const about = {
  params: 'mean=0 sd=1 min=-Infinity max=Infinity',
  support: '[min, max]',
  sampler: 'Robert (1995)',
  limits: 'at least 1e-300 wide, reaching into ±1e300, within min(1e150, sd × 1e300) sd of the mean',
  plot: { params: { min: -1, max: 2 }, from: -2, to: 3, tick: 1 },
}
