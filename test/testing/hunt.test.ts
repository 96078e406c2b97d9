import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import * as R from '../../src/index.js'
import { text } from '../../src/inputs/index.js'
import { useGuide } from './guide-support.js'
import { failing, quietCheck } from './support.js'

// The clock moves a millisecond each time that it is read, which is once a case.
beforeEach(() => {
  let ticks = 0
  vi.spyOn(process, 'uptime').mockImplementation(() => ++ticks / 1024)
  for (const name of ['VITEST', 'JEST_WORKER_ID', 'NODE_TEST_CONTEXT']) vi.stubEnv(name, '')
})
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

function folder() {
  const path = fs.mkdtempSync(join(tmpdir(), 'samedice-hunt-'))
  onTestFinished(() => fs.rmSync(path, { recursive: true }))
  return path
}

const filesIn = (path) => fs.readdirSync(path, { recursive: true }).filter((name) => name.endsWith('.json'))
const drawing = (t) => void t.draw(R.int32)

it('runs for its seconds, whatever runs says', () => {
  expect(quietCheck(drawing, { seconds: 2, runs: 5 }).runs).toBe(2047)
  vi.stubEnv('SAMEDICE_SECONDS', '0.5')
  expect(quietCheck(drawing).runs).toBe(511)
  vi.stubEnv('SAMEDICE_SECONDS', 'soon')
  expect(() => quietCheck(drawing)).toThrow('check: SAMEDICE_SECONDS must be')
})

it('ends early once it has tried every case, or found a failure, or discarded too many', () => {
  expect(quietCheck((t) => void t.draw(R.int(1, 500)), { seconds: 1000 })).toMatchObject({
    runs: 500,
    exhaustive: true,
  })
  expect(failing((t) => t.draw(R.int32) < 1000, { seconds: Infinity }).report.failures[0].values).toEqual([1000])
  expect(failing((t) => t.assume(t.draw(R.int32) === 123_457), { seconds: 1000 }).message).toContain(
    'too many discards',
  )
})

it('shows its progress on a terminal only, and clears the line', () => {
  const write = vi.spyOn(process.stderr, 'write').mockImplementation(() => true)
  const { isTTY } = process.stderr
  for (process.stderr.isTTY of [false, true]) quietCheck(drawing, { seconds: 1.25 })
  process.stderr.isTTY = isTTY
  expect(write.mock.calls.flat()).toEqual([
    '\rsamedice: 0 of 1.25 s, 511 cases, 0 useful\x1b[K',
    '\rsamedice: 1 of 1.25 s, 1023 cases, 0 useful\x1b[K',
    '\r\x1b[K',
  ])
})

/** A test that counts how many characters of a secret its cases match. */
function lock(secret) {
  const matched = useGuide().load(`return (s) => {
    ${[...secret].map((c, i) => `if (s[${i}] !== '${c}') return ${i}`).join('\n')}
    return ${secret.length}
  }`)
  return (options) => {
    let most = 0
    const body = (t) => {
      most = Math.max(most, matched(t.draw(text({ max: 40 }), 'key')))
    }
    quietCheck(body, { name: 'lock', ...options })
    return most
  }
}

it('goes on from the cases of the hunt before, and from those of another machine', () => {
  const hunt = lock('the quick brown fox jumps over a dog')
  const [here, there] = [folder(), folder()]
  const far = hunt({ saved: there, seconds: 1 })
  const near = hunt({ saved: here, seconds: 0.25, seed: 2 })
  expect(near).toBeLessThan(far)
  expect(hunt({ saved: here, seconds: 0.25, seed: 2 })).toBeGreaterThan(near)
  fs.cpSync(there, here, { recursive: true })
  expect(hunt({ saved: here, seconds: 0.125, seed: 3 })).toBeGreaterThanOrEqual(far)
})

it('saves nothing more once nothing is new, and skips a damaged case with a warning', () => {
  const [hunt, saved] = [lock('ok'), folder()]
  hunt({ saved, seconds: 2 })
  const files = filesIn(saved)
  expect(JSON.parse(fs.readFileSync(join(saved, files[0]), 'utf8'))).toMatchObject({
    format: 'samedice case',
    version: 1,
  })
  hunt({ saved, seconds: 2, seed: 2 })
  expect(filesIn(saved)).toEqual(files)
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  fs.writeFileSync(join(saved, files[0]), '{')
  expect(hunt({ saved, seconds: 1 })).toBe(2)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('skipped the saved case')]])
})

it('keeps the case with the best score, and one for each label, with no guide', () => {
  const saved = folder()
  const seen = []
  const body = (t) => {
    seen.push(t.draw(R.int32))
    t.target(-Math.abs(seen.at(-1) - 123_456_789))
    if (seen.at(-1) === 0) t.label('zero')
  }
  quietCheck(body, { name: 'peak', saved, seconds: 2 })
  expect(filesIn(saved)).toHaveLength(2)
  seen.length = 0
  quietCheck(body, { name: 'peak', saved, seconds: 2 })
  expect(seen.slice(0, 2).sort()).toEqual([0, 123_456_789])
})

it('leaves saved cases out of an ordinary check, so that its seed alone decides', () => {
  const [hunt, saved] = [lock('the quick brown fox'), folder()]
  expect(hunt({ saved, seconds: 2 })).toBeGreaterThan(8)
  expect(hunt({ saved, guide: true })).toBe(hunt({ guide: true }))
})
