import { rangeError } from '../../check/errors.js'
import type { Range } from '../ranges.js'
import { Characters } from './characters.js'

/** A part of a regular expression. */
export type Pattern =
  | { readonly kind: 'set'; readonly ranges: readonly Range[] }
  | { readonly kind: 'sequence' | 'either'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly part: Pattern; readonly min: number; readonly max: number }
  | { readonly kind: '^' | '$' }

/** Throws the error for a feature that `matching` lacks. */
export function refuseFeature(regex: RegExp, feature: string): never {
  throw rangeError(`matching: regex must be free of ${feature}, got /${regex.source}/${regex.flags}`)
}

const MAX_NESTING = 200
const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, v: 11, f: 12, r: 13, b: 8, 0: 0 }

const toRanges = (item: number | Range[]): Range[] => (typeof item === 'number' ? [[item, item]] : item)

/** The engine has accepted the expression, so this looks for no errors of syntax. */
class Parser {
  rest: string
  readonly characters: Characters

  constructor(readonly regex: RegExp) {
    this.rest = regex.source
    this.characters = new Characters(regex.flags)
  }

  /** Passes over `token`, which starts with ^, if it is next. */
  take(token: RegExp): RegExpExecArray | null {
    const match = token.exec(this.rest)
    if (match !== null) this.rest = this.rest.slice(match[0].length)
    return match
  }

  refuse(token: RegExp, feature: string): void {
    const match = this.take(token)
    if (match !== null) refuseFeature(this.regex, `${feature} (${match[0]})`)
  }

  either(depth: number): Pattern {
    if (depth > MAX_NESTING) refuseFeature(this.regex, `groups nested over ${MAX_NESTING} deep`)
    const options: Pattern[] = []
    do {
      const parts: Pattern[] = []
      while (!/^(?:[|)]|$)/.test(this.rest)) parts.push(this.repeated(this.atom(depth)))
      options.push(parts.length === 1 ? parts[0] : { kind: 'sequence', parts })
    } while (this.take(/^\|/))
    return options.length === 1 ? options[0] : { kind: 'either', parts: options }
  }

  repeated(part: Pattern): Pattern {
    const match = this.take(/^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/)
    if (match === null) return part
    const [, sign, min, comma, max] = match
    if (sign) return { kind: 'repeat', part, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity }
    return { kind: 'repeat', part, min: Number(min), max: Number(comma ? max || Infinity : min) }
  }

  atom(depth: number): Pattern {
    this.refuse(/^\(\?[=!]/, 'lookahead')
    this.refuse(/^\(\?<[=!]/, 'lookbehind')
    this.refuse(/^\(\?[a-z-]+:/, 'modifiers')
    this.refuse(/^\\[bB]/, 'word boundaries')
    this.refuse(/^\\(?:[1-9]|k)/, 'backreferences')
    const anchor = this.take(/^[$^]/)
    if (anchor) return { kind: anchor[0] as '^' | '$' }
    if (this.take(/^\((?:\?:|\?<[^>]+>)?/)) {
      const group = this.either(depth + 1)
      this.take(/^\)/)
      return group
    }
    const ranges = this.characters.drawable(this.set())
    if (ranges.length === 0) refuseFeature(this.regex, 'classes with no character to draw')
    return { kind: 'set', ranges }
  }

  set(): Range[] {
    if (this.take(/^\./)) return this.characters.dot()
    const start = this.take(/^\[\^?/)
    if (start === null) return toRanges(this.item())
    const ranges: Range[] = []
    while (!this.take(/^\]/)) {
      const first = this.item()
      const last = this.take(/^-(?!\])/) ? this.item() : undefined
      if (last === undefined) ranges.push(...toRanges(first))
      else if (typeof first === 'number' && typeof last === 'number') ranges.push([first, last])
      // Beside a class such as \d, a hyphen stands for itself.
      else ranges.push(...[first, 0x2d, last].flatMap(toRanges))
    }
    return start[0] === '[' ? ranges : this.characters.not(ranges)
  }

  /** One character, or the class of an escape. */
  item(): number | Range[] {
    this.refuse(/^\\[pP](?:\{[^}]*\})?/, 'Unicode property escapes')
    this.refuse(/^\\(?:0\d|[1-9])/, 'octal escapes')
    this.refuse(/^\\c(?![a-zA-Z])/, 'control escapes without a letter')
    const { isUnicode } = this.characters
    const escaped = this.take(/^\\/) && this.escape(isUnicode)
    if (escaped !== null) return escaped
    const point = isUnicode ? (this.rest.codePointAt(0) as number) : this.rest.charCodeAt(0)
    this.rest = this.rest.slice(point > 0xffff ? 2 : 1)
    return point
  }

  /** What follows a backslash, or null if it stands for itself. */
  escape(isUnicode: boolean): number | Range[] | null {
    const letter = this.take(/^[dswDSWtnvfrb0]/)?.[0]
    if (letter !== undefined) return CONTROLS[letter] ?? this.characters.escaped(letter)
    const control = this.take(/^c(.)/)
    if (control) return control[1].charCodeAt(0) % 32
    const pair = isUnicode && this.take(/^u([dD][89abAB]..)\\u([dD][c-fC-F]..)/)
    if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)).codePointAt(0) as number
    const digits =
      this.take(/^x([\da-fA-F]{2})/) ?? this.take(/^u([\da-fA-F]{4})/) ?? (isUnicode && this.take(/^u\{(\w+)\}/))
    return digits ? Number(`0x${digits[1]}`) : null
  }
}

/** The pattern of `regex`, or an error that names what it cannot hold. */
export function parse(regex: RegExp): Pattern {
  for (const flag of regex.flags) if (!'dgimsuy'.includes(flag)) refuseFeature(regex, `the ${flag} flag`)
  return new Parser(regex).either(0)
}
