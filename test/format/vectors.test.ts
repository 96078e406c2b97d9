import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { algorithms } from '../../src/algorithms/index.js'
import * as R from '../../src/index.js'
import { drawEntry, toValue } from './vectors.js'

// Servers in other languages are built on these. If a test here fails, the code is wrong: entries may be added, never changed.
const path = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url))
const vectors = JSON.parse(readFileSync(path('docs/vectors.json'), 'utf8'))

test.each(vectors.draws)('draw %#: $call', (entry) => {
  expect(drawEntry(entry.state, entry.call, entry.values.length)).toEqual(entry)
})

test.each(vectors.checksums)('checksum %#', ({ value, checksum }) => {
  expect(R.checksum(toValue(value))).toBe(checksum)
})

describe.skipIf(spawnSync('python3', ['--version']).status !== 0)('the reader in Python', () => {
  const follow = (file) => spawnSync('python3', ['-B', path('scripts/format/follow.py'), file], { encoding: 'utf8' })

  test('agrees with the vectors', () => {
    const count = vectors.draws.length + vectors.checksums.length
    expect(follow(path('docs/vectors.json')).stdout).toContain(`${count} of ${count} entries agree`)
  })

  test('agrees on generated values and draws, and notices a wrong entry', () => {
    const g = R.thaw(R.seed('follow'))
    const text = () => g.draw(R.string('a19é🎲\uffff', g.int(0, 6)))
    const several = (make) => Array.from({ length: g.int(0, 5) }, (_, i) => make(i))
    const leaves = [
      text,
      () => g.float(),
      () => `${text()}\ud800`.repeat(g.int(1, 800)),
      () => ({ $: ['bigint', `${g.draw(R.int64) ** 3n}`] }),
      () => ({ $: ['range', g.int(500, 520)] }),
      () => ({ $: ['Int16Array', several(() => g.int(-32768, 32767))] }),
    ]
    const containers = [
      (inner) => several(inner),
      (inner) => Object.fromEntries(several(() => [text(), inner()])),
      (inner) => ({ $: ['Map', several((i) => [[i, inner()], inner()])] }),
      (inner) => ({ $: ['Set', several(() => [inner()])] }),
    ]
    const make = (depth) =>
      depth === 0 ? g.draw(R.pick(leaves))() : g.draw(R.pick(containers))(() => make(g.int(0, depth - 1)))
    const checksums = Array.from({ length: 200 }, () => make(3)).map((value) => ({
      value,
      checksum: R.checksum(toValue(value)),
    }))
    const bound = () => g.int(0, 2 ** g.int(0, 53) - 1)
    const draws = algorithms.flatMap((algorithm) =>
      [['float'], ['shuffle', g.int(0, 60)], ...several(() => ['int', 0 - bound(), bound()])].map((call) =>
        drawEntry(R.encode(R.seed(g.uint32(), algorithm)), call, 20),
      ),
    )
    draws[0].words++
    checksums[7].checksum = R.checksum('another value')
    const folder = mkdtempSync(join(tmpdir(), 'samedice-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    writeFileSync(join(folder, 'vectors.json'), JSON.stringify({ draws, checksums }))
    expect(follow(join(folder, 'vectors.json')).stderr.trim()).toBe('differ: draw 0, checksum 7')
  }, 60_000)
})
