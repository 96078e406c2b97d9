import { rangeError, refuseType } from '../../check/errors.js'
import { checksum, DIGITS } from '../../core/state/format.js'
import { areItems, type Item } from './saved.js'

// A replay token, version 1: sdt1.<choices>.<checksum>. docs/format.md specifies it.

const PREFIX = 'sdt1'

/** JSON in ASCII alone. */
export const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Regroups codes of `from` bits into codes of `to` bits. Bits that are left over are padded, or else dropped. */
function* regroup(codes: Iterable<number>, from: number, to: number): Generator<number> {
  let held = 0
  let count = 0
  for (const code of codes) {
    held = ((held << from) | code) & 0xffff
    for (count += from; count >= to; count -= to) yield (held >> (count - to)) & ((1 << to) - 1)
  }
  if (count > 0 && to < from) yield (held << (to - count)) & ((1 << to) - 1)
}

/** The token of a case's saved choices. */
export function tokenOf(items: readonly Item[]): string {
  const bytes = Array.from(asciiJson(items), (character) => character.charCodeAt(0))
  const text = `${PREFIX}.${Array.from(regroup(bytes, 8, 6), (digit) => DIGITS[digit]).join('')}`
  return `${text}.${checksum(text)}`
}

function parsed(digits: string): unknown {
  const codes = Array.from(digits, (digit) => DIGITS.indexOf(digit))
  try {
    return JSON.parse(Array.from(regroup(codes, 6, 8), (byte) => String.fromCharCode(byte)).join(''))
  } catch {
    return undefined
  }
}

/** The saved choices that `token` holds. `fn` is named in errors. */
export function readToken(fn: string, token: unknown): Item[] {
  const [prefix, digits, sum, rest] = typeof token === 'string' ? token.trim().split('.') : []
  if (!/^sdt\d+$/.test(prefix ?? '')) refuseType(fn, 'replay', `a token from a report, like "${PREFIX}.…"`, token)
  if (prefix !== PREFIX) throw rangeError(`${fn}: replay is a token of a later version (${prefix}); upgrade samedice`)
  const items = rest === undefined && sum === checksum(`${prefix}.${digits}`) ? parsed(digits) : undefined
  if (!areItems(items)) throw rangeError(`${fn}: replay is a damaged token; copy all of it from the report again`)
  return items
}
