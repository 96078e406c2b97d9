import { createHash } from 'node:crypto'
import * as R from '../../src/index.js'

/** JSON that also tells apart bigints, undefined, -0, NaN and the infinities. */
export const show = (value) =>
  JSON.stringify(value, (_key, x) => {
    if (typeof x === 'bigint') return `${x}n`
    if (x === undefined || Object.is(x, -0) || (typeof x === 'number' && !Number.isFinite(x))) return `<${x}>`
    return ArrayBuffer.isView(x) ? [...x] : x
  })

/**
 * The first three values of a sampler, then a hash of the next 20,000 (fewer if they are long) and of the state after
 * them. That is enough to pass through branches as rare as the ziggurat's tail.
 */
export function pinOf(random, g = R.thaw(R.seed('pin'))) {
  const first = show([g.draw(random), g.draw(random), g.draw(random)])
  const hash = createHash('sha256')
  for (let count = 0, size = 0; count < 20000 && size < 1e6; count++) {
    const text = show(g.draw(random))
    size += text.length
    hash.update(`${text},`)
  }
  return `${first.slice(0, 160)} ${hash.update(R.encode(g.freeze())).digest('hex').slice(0, 16)}`
}
