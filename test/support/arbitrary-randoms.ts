import fc from 'fast-check'
import * as R from '../../src/index.js'
import * as I from '../../src/inputs/index.js'
import { fromArbitrary } from '../../src/interop/fast-check/index.js'
import { around, between, letters, word } from './arbitrary-paths.js'

/** Cases for `arbitrary` like those of arbitrary-paths.ts, which need exports that the first release lacks. */
export const arbitraryCases = {
  'lent: draw': around((g) => g.draw(R.struct({ n: R.int64, items: R.list(R.float32), id: R.uuid }))),
  'lent: fill with tuples': around((g) =>
    g.fill(new Array(3), R.tuple(R.boolean, I.double(), R.bigInt(0n, 1n << 70n))),
  ),
  fromArbitrary: between(fromArbitrary(fc.record({ n: fc.integer(), text: fc.string(), big: fc.bigInt() }))),
  'fromArbitrary of doubles': between(fromArbitrary(fc.array(fc.double()))),
  'fromArbitrary of a chain': between(fromArbitrary(fc.nat(5).chain((n) => fc.array(fc.nat(), { minLength: n })))),
  'fromArbitrary of clones': between(fromArbitrary(fc.clone(fc.nat(), 2))),
  'fromArbitrary in draw': around((g) => g.draw(fromArbitrary(fc.emailAddress()))),
  'fromArbitrary after freeze': around((g) => [R.encode(g.freeze()), g.draw(fromArbitrary(fc.string()))]),
  list: between(R.list(between(word), { max: 6 })),
  'list, unique': between(R.list(R.int(0, 12), { min: 5, max: 10, unique: true })),
  text: between(I.text()),
  double: between(I.double()),
  date: between(I.date()),
  json: between(I.json()),
  'test data in draw': around((g) => g.draw(R.tuple(I.text(), I.double(), I.date(), R.shuffle(letters)))),
}
