import { describe, expect, it } from 'vitest'
import { judgeControl } from '../../scripts/engines/control.js'
import { addAgreed, problemsOf, readRecords } from '../../scripts/engines/records.js'

const full = (hashes) => ({ size: 'full', hashes })
const short = (hashes) => ({ size: 'short', hashes })

it('every recorded case has a hash of each size', () => {
  const records = readRecords()
  expect(Object.keys(records.short)).toEqual(Object.keys(records.full))
})

it('a run fails on a changed, an unrecorded and a missing case', () => {
  const records = { full: {}, short: { same: '1', changed: '2', missing: '3', filtered: '4' } }
  const run = short({ same: '1', 'same @wasm': '1', changed: '0', fresh: '5' })
  const problems = problemsOf(run, records, (name) => name !== 'filtered')
  expect(problems.map((line) => line.split(':')[0])).toEqual(['changed', 'fresh', 'missing'])
})

describe('--add', () => {
  it('records both sizes of a case on which all runs agree', () => {
    const records = { full: { old: '1' }, short: {} }
    const runs = [full({ old: '1', a: '2' }), short({ old: '3', a: '4' }), short({ old: '3', a: '4' })]
    expect(addAgreed(runs, records)).toBe(2)
    expect(records).toEqual({ full: { old: '1', a: '2' }, short: { old: '3', a: '4' } })
  })

  it.each([
    ['two engines disagree', [full({ a: '1' }), short({ a: '2' }), short({ a: '3' })]],
    ['a second implementation disagrees', [full({ a: '1', 'a @wasm': '0' }), short({ a: '2' })]],
    ['the case throws', [full({ a: '1' }), short({ a: 'threw Error' })]],
    ['there is no full run', [short({ old: '2' })]],
    ['the full run misses the recorded hash', [full({ old: '0' }), short({ old: '2' })]],
  ])('records nothing if %s', (_, runs) => {
    const records = { full: { old: '1' }, short: {} }
    expect(addAgreed(runs, records)).toBe(0)
    expect(records).toEqual({ full: { old: '1' }, short: {} })
  })
})

describe('the control', () => {
  const names = ['sampler/distributions/weibull()', 'examples/lockstep', 'sampler/distributions/pareto()']
  const hashesOf = (letters) => Object.fromEntries(names.map((name, i) => [name, letters[i]]))
  const holds = (...engines) => {
    const runs = engines.map((letters, name) => ({ ...short(hashesOf(letters)), engine: { name } }))
    return judgeControl(runs, { short: hashesOf('rrr') }, true).every(({ isMet }) => isMet)
  }

  it('holds if both changes show and part the engines', () => expect(holds('aar', 'bbr')).toBe(true))
  it('fails if the engines agree on the game', () => expect(holds('aar', 'bar')).toBe(false))
  it('fails if a change does not show', () => expect(holds('rar', 'bbr')).toBe(false))
  it('fails if another case changes', () => expect(holds('aar', 'bbb')).toBe(false))
})
