export { type Effect3, type EffectRandom, toEffectRandom } from './effect.js'
export { type FakerRandomizer, toFakerRandomizer } from './faker.js'
export { toMathRandom } from './math-random.js'
export { type PureRandGenerator, toPureRand } from './pure-rand.js'
