// A regular expression in the code is a literal too. These samples need only come close to matching it, since they are
// mutated afterwards. So lookarounds and backreferences are left out.

const MAX_SAMPLES = 8
const MAX_LENGTH = 64

const TOKEN =
  /\\[pPu]\{.*?\}|\\k<.*?>|\\u\w{4}|\\x\w\w|\\.|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[=!]|<.*?>|[\w-]*:))?|(?:\{\d+,?\d*\}|[*+?])\??|./gsu
const ESCAPES: Readonly<Record<string, string>> = {
  d: '1',
  D: 'a',
  w: 'a',
  W: '-',
  s: ' ',
  S: 'a',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  f: '\f',
  0: '\0',
  p: 'a',
  P: '-',
}

function characterOf(token: string): string {
  if (token[0] === '[')
    return token[1] === '^' ? 'x' : characterOf(/^\\u\w{4}|^\\x\w\w|^\\?./su.exec(token.slice(1, -1))?.[0] ?? '')
  if (token[0] !== '\\') return token
  const code = /^\\[ux]\{?([\da-f]+)/i.exec(token)?.[1]
  if (code !== undefined) return String.fromCodePoint(Math.min(Number.parseInt(code, 16), 0x10ffff))
  return ESCAPES[token[1]] ?? (/[bBk\d]/.test(token[1]) ? '' : token.slice(1))
}

/** The samples of the alternatives up to the next closing bracket. `tokens` is in reverse. */
function alternatives(tokens: string[]): string[] {
  const all: string[] = []
  let heads = ['']
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    if (token === '|') {
      all.push(...heads)
      heads = ['']
      continue
    }
    let parts =
      token[0] === '(' ? alternatives(tokens) : [token === '.' ? 'a' : /^[$^]$/.test(token) ? '' : characterOf(token)]
    if (/^\(\?<?[=!]/.test(token)) parts = ['']
    const repeat = /^(?:\{(\d+)|[*+?])/.exec(tokens[tokens.length - 1] ?? '')
    if (repeat !== null) {
      tokens.pop()
      const least = Math.min(Number(repeat[1] ?? Number(repeat[0] === '+')), MAX_LENGTH)
      parts = least === 0 ? ['', ...parts] : parts.map((part) => part.repeat(least))
    }
    const before = heads
    heads = parts.flatMap((part) => before.map((head) => (head + part).slice(0, MAX_LENGTH + 1))).slice(0, MAX_SAMPLES)
  }
  return [...all, ...heads].slice(0, 4 * MAX_SAMPLES)
}

/** Short texts that are likely to match `pattern`. */
export const samplesOf = (pattern: string): string[] => alternatives([...(pattern.match(TOKEN) ?? [])].reverse())
