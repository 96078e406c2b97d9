export { type Noise2D, noise2D } from './noise/noise2d.js'
export { type Noise3D, noise3D } from './noise/noise3d.js'
export { type Noise4D, noise4D } from './noise/noise4d.js'
export type { NoiseOptions } from './noise/options.js'
