import { expect, test } from 'vitest'
import { normal } from '../../src/dist/index.js'
import * as R from '../../src/index.js'
import { relativeError } from './errors.js'

test('a far tail of a shifted normal', () => {
  expect(relativeError(normal({ mean: 40, sd: 1.5 }).cdf(0.908789), 5.073781605962e-150)).toBeLessThan(1e-12)
})

test('a state saved after an odd number of normals goes on alike', () => {
  const g = R.thaw(R.seed(1))
  g.fill(new Float64Array(3), normal())
  const restored = R.decode(R.encode(g.freeze()))
  expect(R.evaluate(R.array(normal(), 4), restored)).toEqual(g.fill(new Array(4), normal()))
})
