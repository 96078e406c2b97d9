// The parts of `npm run test:release` that decide whether it fails.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { historyProblem } from '../../scripts/release/releases.js'
import { problemOf } from '../../scripts/release/values.js'

test('it says what is lacking outside a repository, and in one without the releases', () => {
  const folder = mkdtempSync(join(tmpdir(), 'samedice-history-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  expect(historyProblem(folder)).toMatch(/cannot read a repository.* full clone/)
  execFileSync('git', ['init', '--quiet'], { cwd: folder, stdio: 'ignore' })
  expect(historyProblem(folder)).toMatch(/lacks b124957\w+ and 75cd619\w+.* git fetch --unshallow/)
})

test.each([
  ['the same hash', 'a 1', 'a 1', false, true],
  ['another hash', 'a 1', 'b 1', false, false],
  ['a case that neither has', undefined, undefined, false, false],
  ['a case that throws in both', 'threw Error', 'threw Error', false, false],
  ['a corrected case with another hash', 'a 1', 'b 1', true, true],
  ['a corrected case with the old hash', 'a 1', 'a 1', true, false],
  ['a corrected case that throws', 'a 1', 'threw Error', true, false],
])('it judges %s', (_name, before, after, isCorrected, passes) => {
  expect(problemOf(before, after, isCorrected) === undefined).toBe(passes)
})
