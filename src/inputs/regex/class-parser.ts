import { Characters, type Class, difference, intersection, union } from './characters.js'
import { refuseFeature } from './pattern.js'
import { propertyOf } from './unicode.js'

const MAX_NESTING = 200
const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, v: 11, f: 12, r: 13, b: 8 }

/** Reads characters, escapes and classes. The engine has accepted the expression, so it looks for no errors of syntax. */
export class ClassParser {
  rest: string
  characters: Characters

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

  checkDepth(depth: number): void {
    if (depth > MAX_NESTING) refuseFeature(this.regex, `groups nested over ${MAX_NESTING} deep`)
  }

  classOf(item: number | Class): Class {
    return typeof item === 'number' ? this.characters.of([[item, item]]) : item
  }

  /** What follows an opening bracket. */
  bracketed(depth: number): Class {
    this.checkDepth(depth)
    const isNegated = this.take(/^\^/)
    const members: Class[] = []
    while (!this.take(/^\]/)) {
      const operator = this.characters.hasSets && this.take(/^(?:--|&&)/)
      const member = this.member(depth)
      if (operator) members[0] = (operator[0] === '--' ? difference : intersection)(members[0], member)
      else members.push(member)
    }
    return isNegated ? this.characters.not(union(members)) : union(members)
  }

  member(depth: number): Class {
    const { hasSets } = this.characters
    if (hasSets && this.take(/^\[/)) return this.bracketed(depth + 1)
    if (hasSets && this.take(/^\\q\{/)) return this.strings()
    const first = this.item(true)
    if (!this.take(hasSets ? /^-(?!-)/ : /^-(?!\])/)) return this.classOf(first)
    const last = this.item(true)
    if (typeof first === 'number' && typeof last === 'number') return this.characters.of([[first, last]])
    // Beside a class such as \d, a hyphen stands for itself.
    return union([first, 0x2d, last].map((item) => this.classOf(item)))
  }

  /** What follows `\q{`. */
  strings(): Class {
    const members: Class[] = []
    do {
      const points: number[] = []
      while (!/^[|}]/.test(this.rest)) points.push(this.item(true) as number)
      const cased = points.map((point) =>
        this.characters.ignoresCase && point > 64 && point < 91 ? point + 32 : point,
      )
      const strings = [cased.map((point) => String.fromCodePoint(point)).join('')]
      members.push(points.length === 1 ? this.classOf(points[0]) : { ...union([]), strings })
    } while (this.take(/^[|}]/)?.[0] === '|')
    return union(members)
  }

  /** One character, or the class of an escape. */
  item(isInClass: boolean): number | Class {
    const control = this.take(isInClass ? /^\\c(\w)/ : /^\\c([a-zA-Z])/)
    if (control) return control[1].charCodeAt(0) % 32
    // Before any other c, a backslash stands for itself.
    const escaped = this.take(/^\\(?!c)/) && this.escape()
    if (escaped !== null) return escaped
    const point = this.characters.isUnicode ? (this.rest.codePointAt(0) as number) : this.rest.charCodeAt(0)
    this.rest = this.rest.slice(point > 0xffff ? 2 : 1)
    return point
  }

  /** What follows a backslash, or null if it stands for itself. */
  escape(): number | Class | null {
    const { isUnicode } = this.characters
    const letter = this.take(/^[dswDSWtnvfrb]/)?.[0]
    if (letter !== undefined) return CONTROLS[letter] ?? this.characters.escaped(letter)
    const octal = this.take(/^(?:[0-3][0-7]{0,2}|[4-7][0-7]?)/)
    if (octal) return Number.parseInt(octal[0], 8)
    const property = isUnicode && this.take(/^([pP])\{([^}]*)\}/)
    if (property) {
      const bounds = propertyOf(property[2])
      if (bounds) return this.characters.property(bounds, property[1] === 'P')
      refuseFeature(this.regex, `Unicode properties that its table lacks (\\${property[0]})`)
    }
    const pair = isUnicode && this.take(/^u([dD][89abAB]..)\\u([dD][c-fC-F]..)/)
    if (pair) return String.fromCharCode(Number(`0x${pair[1]}`), Number(`0x${pair[2]}`)).codePointAt(0) as number
    const digits =
      this.take(/^x([\da-fA-F]{2})/) ?? this.take(/^u([\da-fA-F]{4})/) ?? (isUnicode && this.take(/^u\{(\w+)\}/))
    return digits ? Number(`0x${digits[1]}`) : null
  }
}
