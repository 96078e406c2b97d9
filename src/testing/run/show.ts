import type { RandomState } from '../../core/state/state.js'

/** A value that fits in this many columns stays on one line. */
const WIDTH = 100
/** Nesting beyond this is left out, since printing it could overflow the stack. */
const MAX_DEPTH = 200
const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" }

/** Whether JavaScript takes `name` for the name of a property without quotes. */
export const isName = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name)

let hidden: RegExp | undefined

/** Controls, marks, odd spaces, fillers, lone surrogates and the like. An engine with no such classes gets all but ASCII. */
function hiddenCharacters(): RegExp {
  try {
    // biome-ignore lint/complexity/useRegexLiterals: a literal would keep such an engine from loading the file
    hidden ??= new RegExp('(?! )[\\p{C}\\p{Z}\\p{M}\\p{Default_Ignorable_Code_Point}\\u2800\\ufffc\\ufffd]', 'gu')
  } catch {
    hidden = /[^ -~]/g
  }
  return hidden
}

/** `text`, with the characters that a reader could not see written as escapes. */
export function visible(text: string): string {
  return text.replace(hiddenCharacters(), (character) => {
    const hex = (character.codePointAt(0) as number).toString(16)
    return ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`)
  })
}

/** `text` as a string literal. */
export const quoted = (text: string): string => `'${visible(text.replace(/['\\]/g, (mark) => ESCAPES[mark]))}'`

/** `items` between brackets: on one line if they fit, and otherwise indented, with short ones sharing lines. */
export function enclose(open: string, items: readonly string[], close: string, depth = 0): string {
  const width = Math.max(WIDTH - 2 * depth, 40)
  const gap = open.endsWith('{') && items.length > 0 ? ' ' : ''
  const line = `${open}${gap}${items.join(', ')}${gap}${close}`
  if (line.length <= width - 20 && !line.includes('\n')) return line
  const lines: string[] = []
  const shares = gap === '' && items.every((item) => item.length <= 24)
  for (const item of items) {
    if (shares && lines.length > 0 && lines[lines.length - 1].length + item.length < width - 4) {
      lines[lines.length - 1] += ` ${item},`
    } else lines.push(`${item},`)
  }
  return `${open}\n  ${lines.join('\n').replace(/\n/g, '\n  ')}\n${close}`
}

function showSymbol(symbol: symbol): string {
  const key = Symbol.keyFor(symbol)
  if (key !== undefined) return `Symbol.for(${quoted(key)})`
  return `Symbol(${symbol.description === undefined ? '' : quoted(symbol.description)})`
}

function showKey(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${showSymbol(key)}]`
  // Written in any other way, this key would set the prototype.
  if (key === '__proto__') return "['__proto__']"
  return isName(key) ? key : quoted(key)
}

function showFields(value: object, inner: (value: unknown) => string, depth: number): string {
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
  const fields = keys.map((key) => `${showKey(key)}: ${inner(Reflect.get(value, key))}`)
  const prototype = Object.getPrototypeOf(value)
  if (prototype === null) return enclose('{', ['__proto__: null', ...fields], '}', depth)
  const name = Object.getPrototypeOf(prototype) === null ? '' : `/* ${prototype.constructor?.name || 'an instance'} */ `
  return enclose(`${name}{`, fields, '}', depth)
}

function showObject(value: object, outer: readonly object[]): string {
  if (outer.includes(value)) return 'undefined /* a cycle */'
  if (outer.length > MAX_DEPTH) return 'undefined /* too deep to show */'
  const path = [...outer, value]
  const inner = (item: unknown): string => showWithin(item, path)
  const list = (open: string, items: Iterable<unknown>, close: string): string =>
    enclose(open, Array.from(items, inner), close, outer.length)
  // The tag, unlike instanceof, also knows the objects of other realms, such as Jest's.
  const tag = Object.prototype.toString.call(value).slice(8, -1)
  if (Array.isArray(value)) return list('[', value, ']')
  if (tag === 'Set' || tag === 'Map' || TYPED_ARRAY.test(tag)) return list(`new ${tag}([`, value as Set<unknown>, '])')
  if (tag === 'ArrayBuffer') return list('new Uint8Array([', new Uint8Array(value as ArrayBuffer), ']).buffer')
  if (tag === 'Date') return `new Date(${Number.isNaN(Number(value)) ? 'NaN' : quoted((value as Date).toISOString())})`
  if (tag === 'RegExp') return visible(String(value))
  if (tag === 'URL') return `new URL(${quoted(String(value))})`
  if (tag === 'Error') return `new ${(value as Error).name}(${inner((value as Error).message)})`
  if (tag === 'Promise') return 'new Promise(() => {}) /* its draws are listed apart */'
  if ('toSource' in value && 'algorithm' in value) return `decode(${quoted((value as RandomState).toJSON())})`
  return showFields(value, inner, outer.length)
}

function showWithin(value: unknown, outer: readonly object[]): string {
  switch (typeof value) {
    case 'string':
      return quoted(value)
    case 'bigint':
      return `${value}n`
    case 'symbol':
      return showSymbol(value)
    case 'function':
      return isName(value.name) ? value.name : String(value)
    case 'object':
      try {
        return value === null ? 'null' : showObject(value, outer)
      } catch {
        // A getter or a proxy of the user's has thrown, and the failure must still be told.
        return 'undefined /* it cannot be read */'
      }
    default:
      return Object.is(value, -0) ? '-0' : String(value)
  }
}

/** A JavaScript expression for `value`, over several lines if it is long. */
export const show = (value: unknown): string => showWithin(value, [])
