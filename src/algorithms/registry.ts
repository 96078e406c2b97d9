import type { Algorithm } from '../core/engine.js'
import { refuseRange, refuseType } from '../math/check.js'
import { xoshiro128plusplus } from './xoshiro128plusplus.js'

/** Every built-in algorithm, the default first. */
export const algorithms: readonly Algorithm[] = /* @__PURE__ */ Object.freeze([xoshiro128plusplus])

/** The built-in algorithm with this name. An unknown name is an error that lists the known ones. */
export function algorithmByName(name: string): Algorithm {
  const found = algorithms.find((algorithm) => algorithm.name === name)
  if (found !== undefined) return found
  const rule = `one of ${algorithms.map((algorithm) => algorithm.name).join(', ')}`
  return (typeof name === 'string' ? refuseRange : refuseType)('algorithmByName', 'name', rule, name)
}
