import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import * as R from '../../src/index.js'
import { record } from '../../src/inputs/index.js'
import { errorOf, failing, quietCheck, valuesOf } from './support.js'

const n = R.int(0, 1e9)
let saved: string
let warn

beforeEach(() => {
  saved = fs.mkdtempSync(join(tmpdir(), 'samedice-saved-'))
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})

afterEach(() => {
  fs.rmSync(saved, { recursive: true, force: true })
  vi.restoreAllMocks()
})

const files = () =>
  fs
    .readdirSync(saved, { recursive: true })
    .map((path) => join(saved, path))
    .filter((path) => fs.statSync(path).isFile())

/** Saves the failure of `before`, and gives what `after` then returns in each call. */
function afterEdit(before, after) {
  failing(before, { saved, name: 'a test' })
  const seen = []
  quietCheck((t) => seen.push(after(t)), { saved, name: 'a test', runs: 1 })
  return seen
}

describe('a saved failure is tried first', () => {
  it('whatever the seed, and stays one file', () => {
    const body = (t) => t.draw(n) < 123_456
    const { message } = failing(body, { saved })
    expect(message).toContain(files()[0])
    const error = failing(body, { saved, seed: 2 })
    expect(error.message).toMatch(/^check: failed on a saved failure/)
    expect([error.report.runs, valuesOf(error), files().length]).toEqual([1, [[123_456]], 1])
  })

  it('after a record gains fields', () => {
    const before = record({ a: n, b: n, c: n }, { optional: ['b', 'c'] })
    const after = record({ maybe: n, c: n, added: n, b: n, a: n }, { optional: ['maybe', 'b', 'c'] })
    const holds = ({ a, b = 0 }) => a < 5 || b < 7
    const [first] = afterEdit(
      (t) => holds(t.draw(before)),
      (t) => t.draw(after),
    )
    expect(first).toStrictEqual({ added: 0, a: 5, b: 7 })
  })

  it('after a struct gains, loses and reorders fields', () => {
    const before = R.list(R.struct({ gone: n, a: n, kind: R.of('k'), inner: R.struct({ b: R.list(n) }) }))
    const after = R.list(R.struct({ added: R.list(n), inner: R.struct({ c: R.boolean, b: R.list(n) }), a: n }))
    const [first] = afterEdit(
      (t) => t.draw(before).every(({ a, inner }) => a < 5 || inner.b.every((x) => x < 7)),
      (t) => t.draw(after),
    )
    expect(first).toEqual([{ added: [], inner: { c: false, b: [7] }, a: 5 }])
  })

  it('after draws are added before it, with names or without', () => {
    const [first] = afterEdit(
      (t) => t.draw(n, 'a') < 5 || t.draw(n) < 7,
      (t) => [t.draw(n, 'new'), t.draw(R.int(1, 6)), t.draw(n), t.draw(n, 'a')],
    )
    expect(first).toEqual([0, 1, 7, 5])
  })

  it('or second, after a draw is renamed or gets other bounds', () => {
    const seen = afterEdit(
      (t) => t.draw(n, 'a') < 5 || t.draw(n) < 7,
      (t) => [t.draw(n, 'b'), t.draw(R.int(1, 99))],
    )
    expect(seen[1]).toEqual([5, 7])
  })

  it('after a new field gets a filter that its simplest value fails', () => {
    const [first] = afterEdit(
      (t) => t.draw(R.struct({ a: n })).a < 5,
      (t) => t.draw(R.struct({ odd: n.filter((x) => x % 2 === 1), a: n })),
    )
    expect([first.odd % 2, first.a]).toEqual([1, 5])
  })

  it('after rules are added and reordered', () => {
    const run = (t, names) => {
      const log = []
      t.steps(Object.fromEntries(names.map((name) => [name, (t) => log.push(name + t.draw(R.int(0, 9)))])))
      return log.join(' ')
    }
    const [first] = afterEdit(
      (t) => !/b[3-9].*a/.test(run(t, ['a', 'b'])),
      (t) => run(t, ['c', 'b', 'a']),
    )
    expect(first).toBe('b3 a0')
  })
})

it('keeps the failures of different names, and different errors, in files of their own', () => {
  const body = (t) => {
    if (t.draw(R.boolean)) throw new Error('one')
    throw new Error('other')
  }
  failing(body, { saved, name: '../Up' })
  failing(body, { saved, name: '../up' })
  expect(files()).toHaveLength(4)
  const seen = []
  quietCheck((t) => seen.push(t.draw(R.boolean)), { saved, name: 'third' })
  expect(seen).toHaveLength(2)
})

it('has the failure on disk while it shrinks, in case the test is killed', () => {
  const counts = []
  failing((t) => counts.push(files().length) > 0 && t.draw(R.int(5, 1e9)) < 5, { saved })
  expect(new Set(counts.slice(1))).toEqual(new Set([1]))
})

it('gives a seed the same cases whatever is saved', () => {
  const cases = () => {
    const seen = []
    quietCheck((t) => seen.push(t.draw(n)), { saved })
    return seen
  }
  const before = cases()
  failing((t) => t.draw(n) < 77, { saved })
  expect(cases()).toEqual([77, ...before])
})

it.each([
  ['an empty file', () => '', /JSON/],
  ['a merge conflict', (text) => `<<<<<<< ours\n${text}`, /JSON/],
  ['null', () => 'null', /damaged/],
  ['a choice of no kind', (text) => text.replace('77]', '"x"]'), /damaged/],
  ['a later version', (text) => text.replace('"version": 1', '"version": 2'), /its version is 2; upgrade/],
])('warns of %s, leaves it alone and still runs', (_name, damage, reason) => {
  failing((t) => t.draw(n) < 77, { saved, name: 'x' })
  const [file] = files()
  const text = damage(fs.readFileSync(file, 'utf8'))
  fs.writeFileSync(file, text)
  expect(quietCheck((t) => t.draw(n), { saved, name: 'x' }).runs).toBe(100)
  expect(warn.mock.calls).toEqual([[expect.stringContaining(file)]])
  expect(warn.mock.calls[0][0]).toMatch(reason)
  expect(fs.readFileSync(file, 'utf8')).toBe(text)
})

it('warns once of a folder that cannot be written, and still reports the failure', () => {
  // Permissions do not bind every user, but nobody can make a folder inside a file.
  fs.writeFileSync(join(saved, 'file'), '')
  const error = errorOf(() => quietCheck((t) => t.draw(n) < 77, { saved: join(saved, 'file', 'inside') }))
  expect(valuesOf(error)).toEqual([[77]])
  expect(error.message).not.toContain('It is saved')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot save the failure')]])
})
