import type { Edit } from './instrument.js'

// Probes add no line, but they move what follows them on theirs. A loader such as tsx writes a whole file on one line, so
// its stack traces would be wrong without this. The format is that of ECMA-426.

const INLINE = /(\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,)([\w+/=]+)\s*$/
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'

/** The first number of a segment, which is its column less that of the segment before, and the rest of it. */
function split(segment: string): [number, string] {
  let bits = 0
  let length = 0
  for (let digit = 32; digit & 32 && length < segment.length; length++) {
    digit = DIGITS.indexOf(segment[length])
    bits |= (digit & 31) << (5 * length)
  }
  return [bits & 1 ? -(bits >>> 1) : bits >>> 1, segment.slice(length)]
}

function spelt(n: number): string {
  let text = ''
  let bits = n < 0 ? (-n << 1) | 1 : n << 1
  for (; bits > 31; bits >>>= 5) text += DIGITS[32 | (bits & 31)]
  return text + DIGITS[bits]
}

function shifted(mappings: string, source: string, edits: readonly Edit[]): string {
  const starts = [0, ...Array.from(source.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length)]
  let next = 0
  const lines = mappings.split(';').map((line, number) => {
    let place = starts[number] ?? Infinity
    while (next < edits.length && edits[next].start < place) next++
    return line.replace(/[^,]+/g, (segment) => {
      const [step, rest] = split(segment)
      let added = 0
      for (place += step; next < edits.length && edits[next].start <= place; next++)
        added += edits[next].text.length - edits[next].length
      return spelt(step + added) + rest
    })
  })
  return lines.join(';')
}

/** `code`, which `edits` made of `source`, with the source map at its end moved to match, if it has one. */
export function withMovedMap(code: string, source: string, edits: readonly Edit[]): string {
  const start = code.lastIndexOf('//# sourceMappingURL=')
  const [, head, base64] = INLINE.exec(code.slice(Math.max(start, 0))) ?? []
  if (base64 === undefined) return code
  const map = JSON.parse(Buffer.from(base64, 'base64').toString())
  if (typeof map.mappings !== 'string') return code
  map.mappings = shifted(map.mappings, source, edits)
  return `${code.slice(0, start)}${head}${Buffer.from(JSON.stringify(map)).toString('base64')}\n`
}
