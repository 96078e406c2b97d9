export type { Algorithm } from '../core/engine.js'
export { algorithmByName, algorithms } from './registry.js'
export { xoshiro128plusplus } from './xoshiro128plusplus.js'
