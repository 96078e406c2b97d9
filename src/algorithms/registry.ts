import { refuseRange, refuseType } from '../check/errors.js'
import type { Algorithm } from '../core/state/engine.js'
import { xoshiro128plusplus } from '../core/state/xoshiro128plusplus.js'
import { alea } from './alea.js'
import { arc4 } from './arc4.js'
import { chacha20 } from './chacha20.js'
import { jkiss127 } from './jkiss127.js'
import { lcg48 } from './lcg48.js'
import { mt19937 } from './mt19937.js'
import { mulberry32 } from './mulberry32.js'
import { mwc8222 } from './mwc8222.js'
import { pcg32 } from './pcg32.js'
import { pcg64 } from './pcg64.js'
import { philox4x32 } from './philox4x32.js'
import { sfc32 } from './sfc32.js'
import { well19937c } from './well19937c.js'
import { xoroshiro128plus } from './xoroshiro128plus.js'

/** Every built-in algorithm that can jump and skips in O(log n) time, the default first. */
export const algorithms: readonly Algorithm[] = /* @__PURE__ */ Object.freeze([
  xoshiro128plusplus,
  mt19937,
  well19937c,
  mwc8222,
  jkiss127,
  pcg32,
  pcg64,
  philox4x32,
  chacha20,
  xoroshiro128plus,
  lcg48,
  alea,
  mulberry32,
])

/** `algorithms`, and then those that cannot jump, and skip one word at a time. */
export const namedAlgorithms = (): Algorithm[] => [...algorithms, sfc32, arc4]

/** The built-in algorithm with this name, `sfc32` and `arc4` too. An unknown name is an error that lists the known ones. */
export function algorithmByName(name: string): Algorithm {
  const found = namedAlgorithms().find((algorithm) => algorithm.name === name)
  if (found !== undefined) return found
  const rule = `one of ${namedAlgorithms()
    .map((algorithm) => algorithm.name)
    .join(', ')}`
  return (typeof name === 'string' ? refuseRange : refuseType)('algorithmByName', 'name', rule, name)
}
