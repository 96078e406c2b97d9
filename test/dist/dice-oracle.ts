// The odds of a roll by brute force: every way that its dice can fall, one die at a time, in exact fractions.
import fc from 'fast-check'
import _ from 'lodash'

/** Explosions are followed this deep. Those of a third of the faces leave out less than 1e-25. */
const DEPTH = 58

const add = (map, key, ways) => map.set(key, (map.get(key) ?? 0n) + ways)
const sorted = (faces) => [...faces].sort((a, b) => a - b)
const RULES = {
  '': (faces) => faces,
  kh: (faces, n) => _.takeRight(faces, n),
  kl: (faces, n) => _.take(faces, n),
  dh: (faces, n) => _.dropRight(faces, n),
  dl: (faces, n) => _.drop(faces, n),
}
const matches = ([sign, n], face) =>
  ({ '': face === n, '<': face < n, '<=': face <= n, '>': face > n, '>=': face >= n })[sign]

/** The ways for each face of one die after its rerolls. */
function facesOf({ sides, reroll, faces }) {
  const all = _.range(1, sides + 1)
  const fails = (face) => reroll !== '' && matches(faces, face)
  const falls = reroll === 'ro' ? all.flatMap((a) => all.map((b) => (fails(a) ? b : a))) : _.reject(all, fails)
  return Object.entries(_.countBy(falls)).map(([face, ways]) => [Number(face), BigInt(ways)])
}

/** Dice with the text of their notation, and `odds`, which gives the ways for each value. */
export function group(spec) {
  const { count, sides, reroll = '', faces = [], explode = '', from = sides, rule = '', n = 0 } = spec
  const text = `${count}d${sides}${reroll && reroll + faces.join('')}${explode}${from < sides ? `>=${from}` : ''}${rule && rule + n}`
  const odds = () => {
    const die = facesOf({ sides, reroll, faces })
    const whole = die.reduce((sum, [, ways]) => sum + ways, 0n)
    const result = new Map()
    // A state is the number of dice that have ended, the total of a die that is compounding, and the dice on the table.
    let states = new Map([['0,0', 1n]])
    for (let rollsLeft = count + (explode ? DEPTH : 0) - 1; rollsLeft >= 0; rollsLeft--) {
      const next = new Map()
      const unused = whole ** BigInt(rollsLeft)
      for (const [key, ways] of states) {
        const [ended, running, ...table] = key.split(',').map(Number)
        for (const [face, more] of die) {
          const again = explode !== '' && face >= from
          const dice = again && explode === '!!' ? table : sorted([...table, running + face])
          if (!again && ended + 1 === count) add(result, _.sum(RULES[rule](dice, n)), ways * more * unused)
          else add(next, [again ? ended : ended + 1, dice === table ? running + face : 0, ...dice].join(), ways * more)
        }
      }
      states = next
    }
    return result
  }
  return { text, odds, explodes: explode !== '' }
}

const OPERATIONS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.floor(a / b),
}

export const number = (n) => ({ text: `${n}`, odds: () => new Map([[n, 1n]]), explodes: false })

export function operation(left, operator, right) {
  const odds = () => {
    const [result, others] = [new Map(), right.odds()]
    for (const [a, ways] of left.odds())
      for (const [b, more] of others) add(result, OPERATIONS[operator](a, b) + 0, ways * more)
    return result
  }
  return { text: `(${left.text}${operator}${right.text})`, odds, explodes: left.explodes || right.explodes }
}

/** Any small group that ends, and in which at most a third of the rolls explode. */
const anyGroup = fc
  .record({
    count: fc.integer({ min: 1, max: 4 }),
    sides: fc.integer({ min: 2, max: 6 }),
    reroll: fc.constantFrom('', 'r', 'ro'),
    faces: fc.tuple(fc.constantFrom('', '<', '<=', '>', '>='), fc.integer({ min: 1, max: 6 })),
    explode: fc.constantFrom('', '', '!', '!!'),
    rule: fc.constantFrom(...Object.keys(RULES)),
    n: fc.nat(),
  })
  .map((spec) => ({ ...spec, count: Math.min(spec.count, spec.explode ? 2 : 4) }))
  .filter((spec) => {
    const die = facesOf(spec).map(([face, ways]) => [face, Number(ways)])
    const top = die.find(([face]) => face === spec.sides)?.[1]
    const rerollsSome = spec.faces[1] <= spec.sides && _.range(1, spec.sides + 1).some((x) => matches(spec.faces, x))
    return die.length > 0 && (!spec.reroll || rerollsSome) && (!spec.explode || 3 * top <= _.sumBy(die, 1))
  })
  .map((spec) => ({ ...group({ ...spec, n: spec.n % (spec.count + 1) }), isPositive: spec.rule === '' }))

const anyNumber = fc.integer({ min: -4, max: 7 })
const anyLeaf = fc.oneof({ arbitrary: anyGroup, weight: 3 }, { arbitrary: anyNumber.map(number), weight: 1 })
const anyDivisor = fc.oneof(
  anyNumber.filter((n) => n !== 0).map(number),
  anyGroup.filter((g) => g.isPositive),
)
const join = (left, right) =>
  fc
    .oneof(fc.tuple(left, fc.constantFrom('+', '-', '*'), right), fc.tuple(left, fc.constant('/'), anyDivisor))
    .map((parts) => operation(...parts))
const anyPair = join(anyLeaf, anyLeaf)

/** Rolls of up to three groups, of which at most two explode. */
export const anyRoll = fc
  .oneof(anyGroup, anyPair, join(anyPair, anyLeaf), join(anyLeaf, anyPair))
  .filter(({ text }) => (text.match(/!+/g) ?? []).length <= (text.match(/d\d+(r|!|k|d|\D|$)/g)?.length > 2 ? 1 : 2))
