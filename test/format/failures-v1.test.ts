import * as fs from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { check } from '../../src/testing/node.js'
import { errorOf } from '../testing/support.js'
import { bodies, tagged } from './failure-bodies.js'

// People have saved failures like these. If a test here fails, the code is wrong: entries may be added, never changed.
const { samples, unnamed } = JSON.parse(fs.readFileSync(new URL('./failures-v1.json', import.meta.url), 'utf8'))
const ints = samples.find(({ body }) => body === 'ints')

let project: string
let saved: string
let warn

beforeEach(() => {
  project = fs.mkdtempSync(join(tmpdir(), 'samedice-format-'))
  saved = join(project, '.samedice')
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})

afterEach(() => {
  fs.rmSync(project, { recursive: true, force: true })
  vi.restoreAllMocks()
})

function write(path: string, text: string): string {
  fs.mkdirSync(dirname(join(project, path)), { recursive: true })
  fs.writeFileSync(join(project, path), text)
  return join(project, path)
}

/** What the body named `name` gives in each case of a check that passes. */
function casesOf(name: string, options): unknown[] {
  const cases = []
  check((t) => cases.push(tagged(bodies[name](t))), { seed: 1, runs: 1, saved, ...options })
  return cases
}

/** A token, by Node's own base64url and CRC-32. The last eight bytes of gzip are the CRC and the length. */
function tokenFor(json: string, prefix = 'sdt1'): string {
  const text = `${prefix}.${Buffer.from(json).toString('base64url')}`
  return `${text}.${gzipSync(text).subarray(-8).readUInt32LE().toString(16).padStart(8, '0')}`
}

test('every body has a sample', () => {
  expect(new Set(samples.map(({ body }) => body))).toEqual(new Set(Object.keys(bodies)))
})

describe.each(samples)('$body', ({ body, values, token, path, file }) => {
  test('the token gives its values', () => expect(casesOf(body, { replay: token })).toEqual([values]))

  test.each(['\n', '\r\n'])('the file gives its values first, with %j at the ends of its lines', (end) => {
    write(path, file.replaceAll('\n', end))
    expect(casesOf(body, { name: body })).toEqual([values, expect.anything()])
    expect(warn).not.toHaveBeenCalled()
  })

  test("the token is the file's choices in base64url, with a CRC-32", () => {
    expect(tokenFor(/"choices": (.*)/.exec(file)[1])).toBe(token)
  })

  test('the case is written as the same token', () => {
    const { report } = errorOf(() => check((t) => bodies[body](t) === undefined, { replay: token }))
    expect(report.failures.map(({ replay }) => replay)).toEqual([token])
  })
})

test('the file of a check with no name is found by the path and title of its test', async () => {
  write(unnamed.path, unnamed.file)
  const declareTests = createRequire(import.meta.url)(write(unnamed.testPath, unnamed.testFile))
  const cases = { pays: [], refunds: [] }
  // Each runs on a stack of its own. With this test on the stack, the check would count as this test's.
  const schedule = (title, run) =>
    setImmediate(run, (t) => cases[title].push(bodies[unnamed.body](t)), { seed: 1, runs: 1, saved })
  declareTests(check, (_title, declare) => declare(), schedule)
  await new Promise((resolve) => setImmediate(resolve))
  expect(cases).toEqual({ pays: [unnamed.values, expect.anything()], refunds: [expect.anything()] })
})

describe('a token', () => {
  const replaying = (replay: string) => () => casesOf('ints', { replay })
  const DAMAGED = 'check: replay is a damaged token; copy all of it from the report again'

  test('may have white space around it', () => expect(replaying(` ${ints.token}\n`)()).toEqual([ints.values]))

  test('is refused with any one character after its version changed, lost, or the last that is left', () => {
    const { token } = ints
    for (let i = 'sdt1.'.length; i < token.length; i++) {
      const [before, after] = [token.slice(0, i), token.slice(i + 1)]
      for (const damaged of [before + (token[i] === 'a' ? 'b' : 'a') + after, before + after, before]) {
        expect(replaying(damaged), damaged).toThrow(new RangeError(DAMAGED))
      }
    }
  })

  test.each(['[["a",', '{}', '[[1]]', '[["a",null]]', '[["a","1.5n"]]'])('is refused if it holds %s', (json) => {
    expect(replaying(tokenFor(json))).toThrow(new RangeError(DAMAGED))
  })

  test.each(['sdt2', 'sdt10'])('of version %s asks for an upgrade', (prefix) => {
    expect(replaying(tokenFor('{}', prefix))).toThrow(`replay is a token of a later version (${prefix}); upgrade`)
  })

  test.each(['', 'sd1.pcg32.AAAA.00000000', ints.token.slice(1)])('that is something else is refused: %#', (text) => {
    expect(replaying(text)).toThrow('check: replay must be a token from a report')
  })
})

describe('a file', () => {
  test.each([
    ['of a later version', '{ "format": "samedice failure", "version": 2, "case": {} }', /its version is 2; upgrade/],
    ['that is cut short', ints.file.slice(0, -20), /JSON/],
    ['of another program', '{ "version": 2 }', /is no saved failure/],
    ['with no choices', ints.file.replace('"choices"', '"chances"'), /it is damaged/],
  ])('%s gives a warning and is left alone, and the files beside it are read', (_name, text, reason) => {
    write(ints.path, ints.file)
    const other = write(join(dirname(ints.path), '0.json'), text)
    expect(casesOf('ints', { name: 'ints' })).toEqual([ints.values, expect.anything()])
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`skipped the saved failure ${other}`)]])
    expect(warn.mock.calls[0][0]).toMatch(reason)
    expect(fs.readFileSync(other, 'utf8')).toBe(text)
  })

  test('may begin with a byte order mark, and have fields that this release does not know', () => {
    write(ints.path, `\ufeff${ints.file.replace('{', '{ "note": 1,')}`)
    expect(casesOf('ints', { name: 'ints' })[0]).toEqual(ints.values)
  })
})
