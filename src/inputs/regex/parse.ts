import { Characters, type Class } from './characters.js'
import { ClassParser } from './class-parser.js'
import { type Look, type Pattern, refuseFeature } from './pattern.js'

const look = (part: Pattern, isBehind: boolean, isNegative: boolean): Look => ({
  kind: 'look',
  part,
  isBehind,
  isNegative,
})

/** The name of a group may be spelt with escapes. */
const unescaped = (name: string): string =>
  name.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long, short) => String.fromCodePoint(Number(`0x${long ?? short}`)))

class Parser extends ClassParser {
  /** The name of each capturing group so far, or '' if it has none. The first has the index 1. */
  readonly names: string[] = []
  /** The names and indices that backreferences give. */
  readonly referred = new Set<string | number>()

  /** @param survey An earlier pass over the expression, since a backreference may come before its group. */
  constructor(
    regex: RegExp,
    readonly survey?: Parser,
  ) {
    super(regex)
  }

  either(depth: number): Pattern {
    this.checkDepth(depth)
    const options: Pattern[] = []
    do {
      const parts: Pattern[] = []
      while (!/^(?:[|)]|$)/.test(this.rest)) parts.push(this.repeated(this.atom(depth)))
      options.push(parts.length === 1 ? parts[0] : { kind: 'sequence', parts })
    } while (this.take(/^\|/))
    return options.length === 1 ? options[0] : { kind: 'either', parts: options }
  }

  repeated(part: Pattern): Pattern {
    const match = this.take(/^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/)
    if (match === null) return part
    const [, sign, min, comma, max, lazy] = match
    const repeat = { kind: 'repeat', part, isLazy: lazy === '?' } as const
    if (sign) return { ...repeat, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity }
    return { ...repeat, min: Number(min), max: Number(comma ? max || Infinity : min) }
  }

  atom(depth: number): Pattern {
    const { characters } = this
    const anchor = this.take(/^[$^]/)?.[0] as Look['anchor']
    if (anchor) {
      const blocker = characters.set(characters.any(!characters.flags.includes('m')))
      return { ...look(blocker, anchor === '^', true), anchor }
    }
    const boundary = this.take(/^\\([bB])/)
    if (boundary) return this.boundary(boundary[1] === 'b')
    if (this.take(/^\(/)) return this.group(depth + 1)
    if (this.take(/^\./)) return characters.set(characters.any(characters.flags.includes('s')))
    if (this.take(/^\[/)) return this.members(this.bracketed(0))
    return this.reference() ?? characters.set(this.classOf(this.item(false)))
  }

  boundary(isBoundary: boolean): Pattern {
    const word = this.characters.set(this.characters.escaped('w'))
    const side = (isAfterWord: boolean): Pattern => ({
      kind: 'sequence',
      parts: [look(word, true, !isAfterWord), look(word, false, isAfterWord === isBoundary)],
    })
    return look({ kind: 'either', parts: [side(true), side(false)] }, false, false)
  }

  /** What follows an opening parenthesis. */
  group(depth: number): Pattern {
    const outer = this.characters
    const sign = this.take(/^\?(<?)([=!])/)
    const modifiers = !sign && this.take(/^\?([a-z]*)-?([a-z]*):/)
    if (modifiers) {
      this.characters = new Characters(
        [...outer.flags, ...modifiers[1]].filter((f) => !modifiers[2].includes(f)).join(''),
      )
    }
    const index = sign || modifiers ? 0 : this.names.push(unescaped(this.take(/^\?<([^>]+)>/)?.[1] ?? ''))
    const part = this.either(depth)
    this.take(/^\)/)
    this.characters = outer
    if (sign) return look(part, sign[1] === '<', sign[2] === '!')
    const referred = this.survey?.referred
    return referred?.has(index) || referred?.has(this.names[index - 1]) ? { kind: 'group', part, index } : part
  }

  /** A backreference, if one is next. With no such group, `\1` is an octal escape and `\k` a letter. */
  reference(): Pattern | undefined {
    const match = /^\\(?:([1-9]\d*)|k<([^>]+)>)/.exec(this.rest)
    if (match === null) return undefined
    const key = match[1] ? Number(match[1]) : unescaped(match[2])
    this.referred.add(key)
    const indices = this.survey?.names.flatMap((name, i) => (key === name || key === i + 1 ? [i + 1] : [])) ?? []
    if (indices.length === 0) return undefined
    this.rest = this.rest.slice(match[0].length)
    return { kind: 'reference', indices, ignoresCase: this.characters.ignoresCase }
  }

  /** A class tries its longest strings first, then its characters, then the empty string. */
  members(members: Class): Pattern {
    const set = this.characters.set(members)
    const strings = [...new Set(members.strings)].map((string) => [...string])
    if (strings.length === 0) return set
    const setOf = (character: string): Pattern => this.characters.set(this.classOf(character.codePointAt(0) as number))
    const parts = strings
      .map((string, i) => ({ string, i }))
      .sort((a, b) => b.string.length - a.string.length || a.i - b.i)
      .map(({ string }): Pattern => ({ kind: 'sequence', parts: string.map(setOf) }))
    if (set.possible.length > 0) parts.splice(strings.filter(({ length }) => length > 0).length, 0, set)
    return { kind: 'either', parts }
  }
}

/** The pattern of `regex`, or an error that names what it cannot hold. */
export function parse(regex: RegExp): Pattern {
  for (const flag of regex.flags) if (!'dgimsuvy'.includes(flag)) refuseFeature(regex, `the ${flag} flag`)
  const survey = new Parser(regex)
  const pattern = survey.either(0)
  return survey.referred.size === 0 ? pattern : new Parser(regex, survey).either(0)
}
