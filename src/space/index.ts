export {
  type Cellular2D,
  type Cellular3D,
  type CellularOptions,
  type CellularValue,
  cellular2D,
  cellular3D,
} from './noise/cellular.js'
export { type Noise2D, noise2D } from './noise/noise2d.js'
export { type Noise3D, noise3D } from './noise/noise3d.js'
export { type Noise4D, noise4D } from './noise/noise4d.js'
export type { NoiseOptions } from './noise/options.js'
export { type WhiteNoise, whiteNoise } from './noise/white.js'
export type { Point2D, Point3D, Quaternion } from './points.js'
export { type PoissonDiscOptions, poissonDisc } from './poisson-disc.js'
export { inPolygon } from './polygon/in-polygon.js'
export { direction, inBall, rotation } from './sphere.js'
