// Turns the entries of docs/vectors.json into values and draws.
import * as R from '../../src/index.js'

function special(type, content) {
  if (type === 'undefined') return undefined
  if (type === 'number') return Number(content)
  if (type === 'bigint') return BigInt(content)
  if (type === 'state') return R.decode(content)
  if (type === 'range') return Array.from({ length: content }, (_, i) => i)
  if (type === 'ArrayBuffer') return Uint8Array.from(content).buffer
  if (type === 'DataView') return new DataView(Uint8Array.from([9, ...content, 9]).buffer, 1, content.length)
  return new globalThis[type](toValue(content))
}

/** The value that the field `value` of an entry stands for. */
export function toValue(json) {
  if (typeof json !== 'object' || json === null) return json
  if (Array.isArray(json)) return json.map(toValue)
  return json.$
    ? special(...json.$)
    : Object.fromEntries(Object.entries(json).map(([key, item]) => [key, toValue(item)]))
}

/** The entry for `count` draws of `call` from the text `state`. */
export function drawEntry(state, call, count) {
  const [name, a, b] = call
  const random = name === 'float' ? R.float : name === 'int' ? R.int(a, b) : R.shuffle(special('range', a))
  const start = R.decode(state)
  const [values, after] = R.run(R.array(random, count), start)
  return { state, call, values, words: R.distance(start, after), after: R.encode(after) }
}
