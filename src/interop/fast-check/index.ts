export { arbitrary } from './arbitrary.js'
export { type FastCheckGenerator, randomType } from './random-type.js'
export { states } from './states.js'
