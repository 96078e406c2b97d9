import { mt19937 } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'

const INTEGERS = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array]

class Body {
  constructor(x) {
    this.x = x
  }
}

/** Feeds `hash` the checksums of `rounds` values of every kind. */
export function checksums(hash, g, rounds) {
  const text = () => g.draw(R.string('aB1é語🎲\uffff', g.int(0, 9)))
  for (let round = 0; round < rounds; round++) {
    const words = g.draw(R.array(R.int32, 2 * g.int(0, 9)))
    // Among these are NaNs with payloads, which engines treat differently.
    const bits = Int32Array.from(words, (word, i) => (i % 4 === 1 ? word | 0x7ff80000 : word))
    const floats = [new Float64Array(bits.buffer), new Float32Array(bits.buffer)]
    const values = [
      [0, -0, NaN, Infinity, 5e-324, g.float(), null, undefined, true, false, ...floats[0]],
      [g.draw(R.int64), g.draw(R.uint64) << 70n, text(), new Array(2)],
      Object.fromEntries(words.map((word, i) => [i % 3 ? text() : word & 255, word])),
      new Map(words.map((word) => [text(), new Set([word, new Body(g.float())])])),
      [floats, INTEGERS.map((Type) => new Type(words)), bits.buffer, new DataView(bits.buffer)],
      [new Date(g.int(-1e12, 1e12)), new Date(NaN), g, g.freeze(), R.seed(round, mt19937)],
    ]
    for (const value of [...values, values]) hash.add(R.checksum(value))
  }
}
