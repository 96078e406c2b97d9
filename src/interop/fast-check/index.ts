export { arbitrary } from './arbitrary.js'
export { explore } from './explore.js'
export { type FastCheckGenerator, randomType } from './random-type.js'
export { states } from './states.js'
