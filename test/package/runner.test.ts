import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { type Consumer, createConsumer, root } from './consumer.js'
import { nodeFor5 } from './newer-node.js'

const VITEST = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=default']
const IMPORTS = `import * as fs from 'node:fs'
import * as R from 'samedice'
import { check } from 'samedice/test'`

const vitest = {
  file: 'shop.test.ts',
  args: VITEST,
  // The type is erased, so the lines that run are not those of the file.
  head: `${IMPORTS}
import { expect, test } from 'vitest'
type Erased =${'\n  | 0'.repeat(20)}
const same = (actual, expected) => expect(actual).toEqual(expected)`,
  diff: (paid) => new RegExp(`- +"paid": ${paid + 1},\\s+\\+ +"paid": ${paid},`),
}

const jest = {
  file: 'shop.test.cjs',
  args: [join(root, 'node_modules/jest/bin/jest.js'), '--verbose', '--no-watchman', '--cacheDirectory=.jest'],
  head: `const fs = require('node:fs')
const R = require('samedice')
const { check } = require('samedice/test')
const same = (actual, expected) => expect(actual).toEqual(expected)`,
  diff: vitest.diff,
}

const nodeTest = {
  file: 'shop.test.js',
  args: ['--test', '--test-reporter=spec'],
  head: `${IMPORTS}
import { deepStrictEqual as same } from 'node:assert'
import { test } from 'node:test'`,
  diff: (paid) => new RegExp(`\\+ +paid: ${paid},\\s+- +paid: ${paid + 1},`),
}

/** Runs a test framework in the project, and gives what a user would see. */
function runTests(consumer: Consumer, node: string, args: string[], seed: number) {
  const env = { ...process.env, NODE_PATH: '', FORCE_COLOR: undefined, NO_COLOR: '1' }
  const { status, stdout, stderr } = spawnSync(node, args, {
    cwd: consumer.folder,
    encoding: 'utf8',
    env: { ...env, SAMEDICE_SEED: `${seed}`, SAMEDICE_RUNS: '' },
  })
  return { status, output: stdout + stderr }
}

function edited(text: string, from: string, to: string): string {
  expect(text).toContain(from)
  return text.replaceAll(from, to)
}

function testFramework({ file, args, head, diff }: typeof vitest, node: string): void {
  let consumer: Consumer
  let first: ReturnType<typeof run>
  let second: typeof first

  function run(tests: string) {
    consumer.write(file, `${head}\n${tests}`)
    consumer.write('cases.log', '')
    const result = runTests(consumer, node, args, 1)
    const lines = fs.readFileSync(join(consumer.folder, 'cases.log'), 'utf8').split('\n')
    const casesOf = (title: string) =>
      lines.filter((line) => line.startsWith(`${title}:`)).map((line) => Number(line.split(':')[1]))
    return { ...result, casesOf }
  }

  beforeAll(() => {
    consumer = createConsumer(['vitest'])
    const tests = fs.readFileSync(join(root, 'test/package/fixtures/checks.js'), 'utf8')
    first = run(tests)
    const longer = edited(tests, '    const amount = drawAmount', "    t.draw(R.boolean, 'gift')\n$&")
    const withPattern = edited(longer, "'sync fails', () => {\n", "$&  const digits = /1/\n  digits.test('12')\n")
    second = run(`${'// A new line.\n'.repeat(12)}test('is new', () => {})\n${withPattern}`)
  })
  afterAll(() => consumer?.remove())

  it('passes the checks that hold, and fails the others', () => {
    expect(first.status).toBe(1)
    for (const kind of ['sync', 'async']) {
      expect(first.output).toMatch(new RegExp(`[✓✔].* ${kind} passes`))
      expect(first.output).toMatch(new RegExp(`[×✕✖].* ${kind} fails`))
      expect(first.casesOf(`${kind} passes`)).toHaveLength(100)
    }
  })

  it.each([4320, 98764])('reports the draw above %d by name, with the error, its diff and a replay', (paid) => {
    const report = first.output.split('check: failed on run').find((part) => part.includes(`amount = ${paid + 1}\n`))
    expect(report).toMatch(/const amount = \d+\s+\w*Error: .*(toEqual|deeply equal|deep-equal)/)
    expect(report).toMatch(diff(paid))
    expect(report).toMatch(/Replay it with \{ replay: 'sdt1\./)
  })

  it('saves each failure in one file under .samedice, and names that file', () => {
    const paths = fs.readdirSync(join(consumer.folder, '.samedice'), { recursive: true, encoding: 'utf8' })
    const named = [...first.output.matchAll(/It is saved in \.samedice.(\S+\.json),/g)].map(([, path]) => path)
    const titles = [...new Set(named)].map((path) => {
      expect(paths).toContain(path)
      return JSON.parse(fs.readFileSync(join(consumer.folder, '.samedice', path), 'utf8')).test
    })
    expect(titles.sort()).toEqual(['async fails', 'sync fails'])
  })

  it('tries a saved failure first, after its body is edited and lines are added above it', () => {
    const firstCases = ({ casesOf }: typeof first) => [casesOf('sync fails')[0], casesOf('async fails')[0]]
    expect(firstCases(first).filter((amount) => amount === 4321 || amount === 98765)).toEqual([])
    expect(firstCases(second)).toEqual([4321, 98765])
    expect(second.output).toMatch(/failed on a saved failure\s+const gift = false\s+const amount = 4321\n/)
    expect(second.output).not.toContain('failed on run')
  })

  it('gives no test the saved failure of another', () => {
    for (const title of ['sync passes', 'async passes']) expect(second.casesOf(title)).toEqual(first.casesOf(title))
  })
}

describe.each([
  ['Vitest', vitest],
  ['Jest', jest],
  ['node:test', nodeTest],
])('under %s', (_name, framework) => testFramework(framework, process.execPath))

describe.runIf(nodeFor5 !== process.execPath && fs.existsSync(nodeFor5)).each([
  ['Vitest', vitest],
  ['node:test', nodeTest],
])('under %s on a newer Node', (_name, framework) => testFramework(framework, nodeFor5))

it.runIf('getBuiltinModule' in process)('saves a failure although Jest mocks fs, and leaves the mock uncalled', () => {
  const consumer = createConsumer()
  onTestFinished(consumer.remove)
  consumer.write(
    jest.file,
    `jest.mock('fs')
    ${jest.head}
    test('fails', () => void check((t) => t.draw(R.int(0, 9)) < 4))
    test('has a clean mock', () => expect(fs.writeFileSync).not.toHaveBeenCalled())`,
  )
  const { output } = runTests(consumer, process.execPath, jest.args, 1)
  expect(output).toContain('✓ has a clean mock')
  const [, path] = /It is saved in (\S+),/.exec(output)
  expect(JSON.parse(fs.readFileSync(join(consumer.folder, path), 'utf8')).test).toBe('fails')
})

describe('the box office example', () => {
  const example = fs.readFileSync(join(root, 'examples/box-office.test.ts'), 'utf8')
  // A seat must be held, paid for and released before it can be held again.
  const fewest = [
    "hold({ seat: 1, customer: 'ada' })",
    "pay({ hold: { seat: 1, customer: 'ada' } })",
    "release({ hold: { seat: 1, customer: 'ada' } })",
    "hold({ seat: 1, customer: 'ada' })",
  ]
  const stepsIn = (output: string) => output.match(/(?<=^ {2})(hold|pay|release)\(.*/gm)

  let consumer: Consumer
  let outputs: string[]
  beforeAll(() => {
    consumer = createConsumer(['vitest'])
    const logging = edited(example, 'const office = new BoxOffice()', "$&\n    t.note('a new line')")
    // With one run, only the saved failure can find the bug.
    const changed = `// A line\n// and another.\n${edited(logging, '    })\n  }))', '    })\n  }, { runs: 1 }))')}`
    const mended = edited(example, '=== customer) this', '=== customer && !this.owners.has(seat)) this')
    outputs = [example, changed, mended].map((text, seed) => {
      consumer.write('box-office.test.ts', text)
      return runTests(consumer, process.execPath, VITEST, seed).output
    })
  })
  afterAll(() => consumer?.remove())

  it('finds its bug, in the fewest steps', () => {
    expect(outputs[0]).toContain('check: failed on run')
    expect(stepsIn(outputs[0])).toEqual(fewest)
  })

  it('finds it again on its first case after an edit', () => {
    expect(outputs[1]).toMatch(/check: failed on a saved failure\s+\/\/ a new line/)
    expect(stepsIn(outputs[1])).toEqual(fewest)
  })

  it('passes once the bug is mended', () => expect(outputs[2]).toMatch(/Tests +1 passed/))
})
