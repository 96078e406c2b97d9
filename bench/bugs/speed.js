// Prints the time that generating a case takes with `explore`, against fast-check's own generators of the same shape.
// Run it with `npm run build && node bench/bugs/speed.js`.
import * as fc from 'fast-check'
import { explore } from 'samedice/fast-check'
import { testers } from './testers.js'

const int32 = (g) => g.int(-(2 ** 31), 2 ** 31 - 1)
const shapes = {
  int32,
  double: (g) => g.double(),
  date: (g) => g.date(1970, 2099),
  'tuple of 3': (g) => g.tuple(int32(g), g.boolean, g.pick(['a', 'b', 'c'])),
  'list, up to 10': (g) => g.list(int32(g)),
  'list, up to 1,000': (g) => g.list(int32(g), 1000),
  '30 operations': (g) => g.list(g.tuple(g.pick(['get', 'put']), g.int(0, 4)), 30),
  'ASCII text': (g) => g.ascii(),
  'Unicode text': (g) => g.text(),
  regex: (g) => g.matching(/^[a-z]{1,8}@[a-z]{2,8}\.(com|org)$/),
  dictionary: (g) => g.dictionary(g.ascii(), int32(g)),
  expression: (g) => g.tree(g.int(0, 9), (e) => g.tuple(g.pick(['+', '-', '*']), e, e), 4),
  JSON: (g) => g.json(),
}

/** Microseconds a case, in runs of 100 cases of a property that does nothing. */
function time(arbitrary) {
  const property = fc.property(arbitrary, () => true)
  const start = performance.now()
  let seed = 0
  while (performance.now() - start < 60) fc.assert(property, { seed: seed++ })
  return (10 * (performance.now() - start)) / seed
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1]

console.log('| shape | samedice, µs | fast-check, µs | ratio |\n| --- | --: | --: | --: |')
for (const [name, shape] of Object.entries(shapes)) {
  const arbitraries = [explore(shape(testers.samedice)), shape(testers['fast-check'])]
  const rounds = Array.from({ length: 7 }, () => arbitraries.map(time))
  const [ours, theirs] = [0, 1].map((i) => median(rounds.map((round) => round[i])))
  console.log(`| ${name} | ${ours.toFixed(1)} | ${theirs.toFixed(1)} | ${(ours / theirs).toFixed(2)} |`)
}
