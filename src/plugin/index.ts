export { type ExactMathOptions, type ExactMathPlugin, exactMath } from './exact-math.js'
