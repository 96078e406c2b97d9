// Replays the streams that scripts/compat/python_mixed.py prints.
import { isDeepStrictEqual } from 'node:util'
import { isRefusal } from '../../src/check/errors.js'
import { array } from '../../src/index.js'
import * as compat from '../../src/interop/compat/index.js'

const tags = {
  bigint: BigInt,
  number: Number,
  range: (length) => Array.from({ length }, (_, i) => i),
  hex: (digits) => Uint8Array.from(Buffer.from(digits, 'hex')),
  float32: (values) => Float32Array.from(values),
}

export const parseStreams = (text: string) =>
  JSON.parse(text, (_, value) => {
    const tag = typeof value === 'object' && Object.keys(tags).find((name) => name in value)
    return tag ? tags[tag](value[tag]) : value
  })

export const startOf = ({ module, seed, child }) =>
  child === undefined ? compat[module].seed(seed) : compat.numpy.spawn(seed, child + 1)[child]

/** The calls whose value passes through the platform's log, exp, pow, sin or cos. All others must be identical. */
const ROUNDED = ['gauss', 'expovariate', 'normal', 'randn', 'exponential', 'lognormal', 'gamma', 'beta']

/** The error in units of the last place of the value, or of the mean that was added to it if that is larger. */
function ulpsOff(name: string, args, ours: number, theirs: number): number {
  const size = Math.max(Math.abs(theirs), name === 'gauss' || name === 'normal' ? Math.abs(args[0] ?? 0) : 0)
  const ulps = Math.abs(ours - theirs) / Math.max(2 ** (Math.floor(Math.log2(size)) - 52), Number.MIN_VALUE)
  return ulps > 0 ? ulps : Infinity
}

/** Each call of a stream with its error in ulps. That is Infinity if it should be exact, or only one side refuses. */
export function replay({ module, calls }, draw) {
  return calls.map(([name, args, theirs, times = 1]) => {
    let ours: unknown
    try {
      const random = compat[module][name](...args)
      ours = draw(times === 1 ? random : array(random, times).map((values) => values.at(-1)))
    } catch (error) {
      if (!isRefusal(error)) throw error
    }
    const isRounded = ROUNDED.includes(name) && ours !== undefined
    const ulps = isDeepStrictEqual(ours, theirs)
      ? 0
      : isRounded
        ? ulpsOff(name, args, ours as number, theirs)
        : Infinity
    return { name, args, ours, theirs, ulps }
  })
}
