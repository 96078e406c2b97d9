export { type SimulateOptions, simulate } from './simulate.js'
export type { Remote, RemoteOptions, World } from './world.js'
