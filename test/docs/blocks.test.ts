import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from '../package/consumer.js'
import { type Block, blocks } from './pages.js'

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const PROGRAMS = ['ts', 'js']
const LANGUAGES = [...PROGRAMS, 'sh', 'text', 'json']

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(Object.keys(manifest.devDependencies))
  consumer.copy('examples', 'examples')
})
afterAll(() => consumer?.remove())

it('every block names a known language, so that none escapes the checks', () => {
  expect(blocks.filter(({ language }) => !LANGUAGES.includes(language))).toEqual([])
})

describe('programs', () => {
  const programs = blocks.filter(({ language }) => PROGRAMS.includes(language))
  const control = (line: number, code: string): Block => ({ page: 'control', line, language: 'ts', code })
  const illTyped = control(1, "import { int } from 'samedice'\nexport const die: string = int(1, 6)")
  const throwing = control(2, "import { int } from 'samedice'\nint(6, 1)")
  const misprinted = control(3, 'console.log(1 + 1) // 3')
  const all = [...programs, illTyped, throwing, misprinted]

  const stem = ({ page, line }: Block): string => `${page.replace(/\W/g, '-')}-${line}`
  const flavour = ({ code }: Block): string => (/\brequire\(/.test(code) && !/^import /m.test(code) ? 'c' : 'm')
  const source = (block: Block): string => `blocks/${stem(block)}.${flavour(block)}${block.language}`
  const compiled = (block: Block): string => `out/${stem(block)}.${flavour(block)}js`

  /** A `console.log` whose comment holds only numbers, booleans and arrays of them must print just that. */
  const withChecks = (code: string): string =>
    code.replace(
      /console\.log\((.*)\) +\/\/ ((?:true|false|-?\d+(?:\.\d+)?(?:e[-+]\d+)?n?|[[\], ])+)$/gm,
      "mustPrint('$2', $1)",
    )

  let typeErrors: string[]
  let failures: Record<string, string | null>
  const typeErrorsOf = (block: Block): string[] => typeErrors.filter((error) => error.startsWith(source(block)))

  beforeAll(() => {
    for (const block of all) consumer.write(source(block), withChecks(block.code))
    consumer.write('blocks/globals.d.ts', 'declare function mustPrint(expected: string, ...values: unknown[]): void')
    const compilerOptions = {
      module: 'nodenext',
      target: 'es2022',
      types: ['node'],
      strict: true,
      allowJs: true,
      checkJs: true,
      skipLibCheck: true,
      outDir: 'out',
    }
    consumer.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['blocks'] }))
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: consumer.folder, encoding: 'utf8' })
    // 2 is for errors that did not stop the output, which the ill-typed control always gives.
    if (status !== 2) throw new Error(`tsc ended with ${status}:\n${stdout}${stderr}`)
    typeErrors = stdout.trim().split(/\n(?=\S)/)

    consumer.copy('test/docs/run-blocks.js', 'run-blocks.js')
    consumer.node('run-blocks.js', ...all.map(compiled))
    failures = JSON.parse(readFileSync(join(consumer.folder, 'failures.json'), 'utf8'))
  })

  it.each(programs.map((block) => [`${block.page}:${block.line}`, block] as const))('%s', (_, block) => {
    expect(typeErrorsOf(block)).toEqual([])
    expect(failures[compiled(block)]).toBeNull()
  })

  it('have no type error outside a block', () => {
    expect(typeErrors.filter((error) => !all.some((block) => error.startsWith(source(block))))).toEqual([])
  })

  it('fail on a type error, an exception and a wrong printed value', () => {
    expect(typeErrorsOf(illTyped)).toEqual([expect.stringContaining('TS2322')])
    expect(failures[compiled(throwing)]).toContain('RangeError: int')
    expect(failures[compiled(misprinted)]).toContain('AssertionError')
  })
})

describe('command lines', () => {
  const CALL = /(?:^|[|&;(] *)(?:npx )?samedice(?: |$)/m
  const commandBlocks = blocks.filter(({ language, code }) => language === 'sh' && CALL.test(code))

  beforeAll(() => {
    const commands = {
      samedice: `exec '${process.execPath}' '${join(consumer.folder, 'node_modules/samedice', manifest.bin.samedice)}' "$@"`,
      // The package is installed already, and nothing may be fetched.
      npm: 'exit 0',
      npx: '[ "$1" = samedice ] && exec "$@"',
      // A test battery reads for hours. These take some bytes and close the pipe.
      dieharder: '[ $(head -c 65536 | wc -c) -eq 65536 ]',
      RNG_test: '[ $(head -c 65536 | wc -c) -eq 65536 ]',
    }
    for (const [name, script] of Object.entries(commands)) {
      consumer.write(`bin/${name}`, `#!/bin/sh\n${script}\n`)
      chmodSync(join(consumer.folder, 'bin', name), 0o755)
    }
  })

  function runShell(code: string): { status: number | null; stderr: string } {
    const env = { ...process.env, NODE_PATH: '', PATH: join(consumer.folder, 'bin') + delimiter + process.env.PATH }
    const options = { cwd: consumer.folder, env, encoding: 'utf8', timeout: 100_000 } as const
    return spawnSync('bash', ['-e', '-o', 'pipefail', '-c', code], { ...options, stdio: ['ignore', 'ignore', 'pipe'] })
  }

  it.each(commandBlocks.map(({ page, line, code }) => [`${page}:${line}`, code]))('%s', (_, code) => {
    const { status, stderr } = runShell(code)
    expect(status, stderr).toBe(0)
  })

  it('are found, and fail on a mistake', () => {
    expect(commandBlocks).not.toEqual([])
    expect(runShell('npx samedice sample no-such-distribution | cat\ntrue').status).toBe(2)
  })
})
