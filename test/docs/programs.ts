import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { type Consumer, root } from '../package/consumer.js'
import { type Block, blocks } from './pages.js'

/** The languages of the blocks that are whole programs. */
export const PROGRAMS = ['ts', 'js']

/** Every program in the manual. */
export const programBlocks = blocks.filter(({ language }) => PROGRAMS.includes(language))

/** Declares the tests that each of `programs` type-checks and runs, by the Node at `node`, in the given project. */
export function testPrograms(programs: readonly Block[], project: () => Consumer, node = process.execPath): void {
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
    const consumer = project()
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
    consumer.nodeAt(node, 'run-blocks.js', ...all.map(compiled))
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
}
