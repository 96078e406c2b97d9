// Bugs behind conditions that chance rarely meets, in rows like those of edges.js. A row may end with `keeps`, which the
// test assumes, and with `score`, which it targets.
const int32 = (g) => g.int(-(2 ** 31), 2 ** 31 - 1)

function describeDuration(seconds) {
  if (seconds < 0) return 'past'
  if (seconds === 86400) return undefined
  return seconds < 3600 ? 'minutes' : 'hours'
}

const mayEdit = (role) => (role.includes('admin') ? undefined : role.startsWith('editor:'))
const asComment = (text) => (text.indexOf('-->') >= 0 ? undefined : `<!--${text}-->`)

// Terms with de Bruijn indices: a number, ['λ', type, body] or ['@', f, x]. A type is 'o' or [from, to].
const sameType = (a, b) => (a === 'o' || b === 'o' ? a === b : sameType(a[0], b[0]) && sameType(a[1], b[1]))

function typeOf(term, context) {
  if (typeof term === 'number') return context[term]
  if (term[0] === 'λ') {
    const body = typeOf(term[2], [term[1], ...context])
    return body && [term[1], body]
  }
  const [f, x] = [typeOf(term[1], context), typeOf(term[2], context)]
  return f && x && f !== 'o' && sameType(f[0], x) ? f[1] : undefined
}

function shift(term, by, from) {
  if (typeof term === 'number') return term >= from ? term + by : term
  if (term[0] === 'λ') return ['λ', term[1], shift(term[2], by, from + 1)]
  return ['@', shift(term[1], by, from), shift(term[2], by, from)]
}

function substitute(term, index, value, shifts) {
  if (typeof term === 'number') return term === index ? value : term
  if (term[0] === 'λ')
    return ['λ', term[1], substitute(term[2], index + 1, shifts ? shift(value, 1, 0) : value, shifts)]
  return ['@', substitute(term[1], index, value, shifts), substitute(term[2], index, value, shifts)]
}

function reduce(term, shifts) {
  if (typeof term === 'number') return term
  if (term[0] === 'λ') return ['λ', term[1], reduce(term[2], shifts)]
  const [f, x] = [reduce(term[1], shifts), reduce(term[2], shifts)]
  return f[0] === 'λ' ? shift(substitute(f[2], 0, shift(x, 1, 0), shifts), -1, 0) : ['@', f, x]
}

function terms(g) {
  const type = g.pick(['o', ['o', 'o']])
  return g.tree(
    g.int(0, 3),
    (term) => g.oneOf(g.tuple(g.pick(['λ']), type, term), g.tuple(g.pick(['@']), term, term)),
    5,
  )
}

function isMagic(text) {
  if (text[0] === 'F') {
    if (text[1] === 'u') {
      if (text[2] === 'z') {
        if (text[3] === '!') return true
      }
    }
  }
  return false
}

const ORDER = {
  new: { open: 'open' },
  open: { pay: 'paid' },
  paid: { ship: 'shipped' },
  shipped: { dispute: 'disputed' },
  disputed: { refund: 'refunded' },
  refunded: { ship: 'lost' },
}

function losesOrder(events) {
  let state = 'new'
  for (const event of events) {
    state = ORDER[state][event] ?? 'new'
    if (state === 'lost') return true
  }
  return false
}

// A tree is null or [left, key, right].
const keysOf = (tree) => (tree === null ? [] : [...keysOf(tree[0]), tree[1], ...keysOf(tree[2])])
const isOrdered = (tree) => keysOf(tree).every((key, i, keys) => i === 0 || keys[i - 1] < key)

/** The bug: it looks only one level down for the successor. */
function remove(tree, key) {
  if (tree === null) return null
  const [left, own, right] = tree
  if (key < own) return [remove(left, key), own, right]
  if (key > own) return [left, own, remove(right, key)]
  if (left === null || right === null) return left ?? right
  const successor = (right[0] ?? right)[1]
  return [left, successor, remove(right, successor)]
}

const trees = (g) => g.tree(g.pick([null]), (tree) => g.tuple(tree, g.int(0, 100), tree), 5)
const load = (x, y) => 1e6 - Math.hypot(x - 271_828, y - 641_421)

function parseQuery(text) {
  const [key, value] = text.split('=')
  return key.toLowerCase() === 'debug' && value === 'on' ? undefined : { key, value }
}

function readHeader(bytes) {
  if (bytes.length < 6 || bytes[0] !== 0x89 || bytes[1] !== 0x50) return 'unknown'
  if (bytes[2] !== 0x4e || bytes[3] !== 0x47) return 'damaged'
  return bytes[4] > 250 ? undefined : 'image'
}

const TOKEN = [...'elppa'].reverse().join('')
const matchesToken = (text) => [...TOKEN].every((character, i) => text[i] === character)

const FROZEN = new Set(['KPW', 'XAU', 'ZWL'])

function fee(currency, cents, plan) {
  switch (plan) {
    case 'trial':
      return 0
    case 'team':
      return FROZEN.has(currency) && cents > 950_000 ? Number.NaN : cents / 50
    default:
      return cents / 30
  }
}

function overdraws(operations) {
  let balance = 0
  let deposits = 0
  for (const [name, amount] of operations) {
    if (name === 'deposit') {
      balance += amount
      deposits++
    } else if (amount <= balance) {
      balance -= amount
      if (deposits >= 3 && balance === 1_234_567) return true
    }
  }
  return false
}

function deepestBracket(text) {
  const open = []
  let deepest = 0
  for (const character of text) {
    if (character === '[') deepest = Math.max(deepest, open.push(character))
    else if (character === ']' && open.pop() === undefined) return 0
  }
  return open.length === 0 ? deepest : 0
}

const CUTOVER = Date.parse('2031-07-14T09:30:00Z')
const isInCutover = (date) => date.getTime() >= CUTOVER && date.getTime() < CUTOVER + 90_000
const isRecord = (value) => typeof value === 'object' && value !== null
const isReference = (value) => isRecord(value) && isRecord(value.schema) && value.schema.type === 'link'

export const guarded = [
  ['it equals 86400, a literal in the code', 'int32', (g) => [int32(g)], (n) => describeDuration(n) === undefined],
  ['it holds `admin`', 'ASCII text', (g) => [g.ascii()], (role) => mayEdit(role) === undefined],
  ['it holds `-->`', 'ASCII text', (g) => [g.ascii()], (text) => asComment(text) === undefined],
  [
    'a substitution under a binder forgets to shift',
    'lambda terms of depth 5, assumed well-typed',
    (g) => [terms(g)],
    (term) => JSON.stringify(reduce(term, true)) !== JSON.stringify(reduce(term, false)),
    { keeps: (term) => typeOf(term, []) !== undefined },
  ],
  ['four characters match, each in its own `if`', 'ASCII text', (g) => [g.ascii()], isMagic],
  [
    'six steps come in order, through a table of states',
    'up to 30 of 5 steps',
    (g) => [g.list(g.pick(['open', 'pay', 'ship', 'dispute', 'refund']), 30)],
    losesOrder,
  ],
  [
    'a search tree deletes a node whose successor lies deep',
    'any binary tree, assumed ordered, and a key',
    (g) => [trees(g), g.int(0, 100)],
    (tree, key) => !isOrdered(remove(tree, key)),
    { keeps: isOrdered },
  ],
  [
    'a score is within 10 of its peak',
    'two of 0 to 10^6',
    (g) => [g.int(0, 1e6), g.int(0, 1e6)],
    (x, y) => load(x, y) > 1e6 - 10,
    { score: load },
  ],
  ['a key and a value both match, after a split', 'ASCII text, up to 20', (g) => [g.ascii(20)], (s) => !parseQuery(s)],
  ['a header has four magic bytes and a high fifth', 'up to 32 bytes', (g) => [g.bytes(32)], (b) => !readHeader(b)],
  ['a loop compares it with a computed token', 'ASCII text', (g) => [g.ascii()], matchesToken],
  [
    'three fields pass a `switch`, a `Set` and a bound',
    'two texts and 0 to 10^6',
    (g) => [g.ascii(), g.int(0, 1e6), g.ascii()],
    (...order) => Number.isNaN(fee(...order)),
  ],
  [
    'two linear equations hold',
    'two of ±10^6',
    (g) => [g.int(-1e6, 1e6), g.int(-1e6, 1e6)],
    (x, y) => 3 * x + 7 === 370_375 && x - y === 98_765,
  ],
  [
    'a balance reaches one amount after three deposits',
    'up to 20 operations',
    (g) => [g.list(g.tuple(g.pick(['deposit', 'withdraw']), g.int(1, 1e6)), 20)],
    overdraws,
  ],
  ['balanced brackets nest four deep', 'ASCII text, up to 20', (g) => [g.ascii(20)], (s) => deepestBracket(s) >= 4],
  ['it falls in a window of 90 seconds', 'date, 1970 to 2099', (g) => [g.date(1970, 2099)], isInCutover],
  ['it matches a regular expression', 'ASCII text, up to 20', (g) => [g.ascii(20)], (s) => /^ID-\d{4}:[a-f]+$/.test(s)],
  ['a nested field has one value', 'JSON', (g) => [g.json()], isReference],
]
