// More guarded bugs, in rows like those of guarded.js. They were written after guided search had been tuned, and it has
// not been tuned on them.
const int32 = (g) => g.int(-(2 ** 31), 2 ** 31 - 1)

function route(method, path) {
  const [root, version, resource] = path.split('/')
  if (root !== '' || version !== 'v2') return 404
  return resource === 'keys' && method === 'DELETE' ? undefined : 200
}

function luhn(digits) {
  const doubled = [...digits].reverse().map((digit, i) => (i % 2 === 1 ? 2 * digit : Number(digit)))
  return doubled.reduce((sum, n) => sum + (n > 9 ? n - 9 : n), 0) % 10 === 0
}

function run(program) {
  const stack = []
  for (const [operation, operand] of program) {
    if (operation === 'push') stack.push(operand)
    else if (stack.length < 2) return 'underflow'
    else if (operation === 'add') stack.push(stack.pop() + stack.pop())
    else if (operation === 'swap') stack.push(stack.pop(), stack.pop())
    else if (stack.pop() === 4242 && stack.length >= 3) return undefined
  }
  return 'done'
}

function hash(text) {
  let sum = 0
  for (const character of text) sum = (31 * sum + character.charCodeAt(0)) % 65_521
  return sum
}

function tokenize(text) {
  let mode = 'text'
  for (const character of text) {
    if (mode === 'text') mode = character === '{' ? 'brace' : 'text'
    else if (mode === 'brace') mode = character === '%' ? 'tag' : 'text'
    else if (mode === 'tag') mode = character === '"' ? 'string' : 'tag'
    else if (mode === 'string') mode = character === '\\' ? 'escape' : 'string'
    else mode = 'string'
  }
  return mode
}

const isOffShore = (latitude, longitude) => Math.abs(latitude - 51.4779) < 0.001 && Math.abs(longitude + 0.0015) < 0.001

export const unseen = [
  [
    'a route has two particular segments',
    'a method, and ASCII text up to 20',
    (g) => [g.pick(['GET', 'PUT', 'POST', 'DELETE']), g.ascii(20)],
    (method, path) => route(method, path) === undefined,
  ],
  [
    'a card number of one issuer passes its check digit',
    'up to 19 digits',
    (g) => [g.letters('0123456789', 19)],
    (number) => number.length === 15 && number.startsWith('3782') && luhn(number),
  ],
  [
    'a stack machine drops one value from a deep stack',
    'up to 20 instructions',
    (g) => [g.list(g.tuple(g.pick(['push', 'add', 'swap', 'drop']), int32(g)), 20)],
    (program) => run(program) === undefined,
  ],
  ['a 16-bit hash has one value', 'ASCII text', (g) => [g.ascii()], (text) => hash(text) === 40_000],
  ['a template ends inside an escape', 'Unicode text', (g) => [g.text()], (text) => tokenize(text) === 'escape'],
  ['it lies in a small square', 'two doubles', (g) => [g.double(-90, 90), g.double(-180, 180)], isOffShore],
  ['twelve bits of it have one pattern', 'int32', (g) => [int32(g)], (n) => ((n >> 9) & 0xfff) === 0xa5c && n < 0],
  [
    'two settings have particular values',
    'dictionary of texts',
    (g) => [g.dictionary(g.ascii(), g.ascii())],
    (settings) => settings.mode === 'legacy' && settings.retries === '0',
  ],
]
