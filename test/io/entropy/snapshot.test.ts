import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import * as R from '../../../src/index.js'
import { bundle } from './bundle.js'

/** Builds a snapshot after `setUp`, and returns what `expression` gives in each of two restored processes. */
function restoreTwice(setUp: string, expression: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'samedice-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const program = `
    import { startupSnapshot } from 'node:v8'
    let result
    // This runs before any callback that the library could add.
    startupSnapshot.addDeserializeCallback(() => { result = ${expression} })
    startupSnapshot.setDeserializeMainFunction(() => console.log(JSON.stringify(result)))
    ${setUp}`
  writeFileSync(join(cwd, 'main.cjs'), bundle(program, 'cjs'))
  const node = (...args) => execFileSync(process.execPath, ['--snapshot-blob', 'blob', ...args], { cwd, stdio: 'pipe' })
  node('--build-snapshot', 'main.cjs')
  return [JSON.parse(node()), JSON.parse(node())]
}

const USE = `
  const secure = E.secureGenerator()
  const kept = secure.draw(R.fromGenerator((lent) => lent))
  const shared = E.defaultGenerator()
  const tokens = () => [secure, kept, shared, E.defaultGenerator()].map((g) => g.draw(R.hex(32)))
  tokens()`

test.each([
  ['used', USE],
  ['used again while the heap is saved', `${USE}\nstartupSnapshot.addSerializeCallback(tokens)`],
  ['used on a Node without getBuiltinModule', `delete process.getBuiltinModule\n${USE}`],
])('generators that were %s give each restored process its own tokens', (_, setUp) => {
  expect(new Set(restoreTwice(setUp, 'tokens()').flat()).size).toBe(8)
})

test('a restored default generator fills an array with the words of its new state', () => {
  const fill = 'shared.fill(new Uint32Array(600), R.uint32)'
  const results = restoreTwice('const shared = E.defaultGenerator()', `[shared.toJSON(), [...${fill}]]`)
  expect(results[0][0]).not.toBe(results[1][0])
  for (const [text, words] of results) expect(words).toEqual(R.evaluate(R.array(R.uint32, 600), R.decode(text)))
})

test.each(['E.seedDefaultGenerator(7)', 'shared.restore(R.seed(7))'])(
  'after %s the default generator replays',
  (seed) => {
    const word = R.step(R.seed(7))[0]
    expect(restoreTwice(`const shared = E.defaultGenerator()\n${seed}`, 'shared.uint32()')).toEqual([word, word])
  },
)
