import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Consumer, root } from '../../test/package/consumer.js'

/** Compiles the release's manual, examples and tests of types against the present package. */
export async function compileOldPrograms(release: string, present: Consumer) {
  const { blocks } = await import(pathToFileURL(join(release, 'test/docs/pages.ts')).href)
  const programs = new Map<string, string>()
  for (const { page, line, language, code } of blocks) {
    if (language !== 'ts' && language !== 'js') continue
    const flavour = /\brequire\(/.test(code) && !/^import /m.test(code) ? 'c' : 'm'
    programs.set(`${page.replace(/\W/g, '-')}-${line}.${flavour}${language}`, code)
  }
  for (const folder of ['examples', 'test/package/fixtures']) {
    for (const name of readdirSync(join(release, folder)).filter((name) => name.endsWith('.ts'))) {
      programs.set(`${basename(folder)}-${name}`, readFileSync(join(release, folder, name), 'utf8'))
    }
  }
  programs.set('fixtures-types.cts', programs.get('fixtures-types.ts') as string)
  for (const [name, code] of programs) present.write(`programs/${name}`, code)

  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    strict: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    noEmit: true,
  }
  present.write('programs/tsconfig.json', JSON.stringify({ compilerOptions }))
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '-p', 'programs']
  const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: present.folder, encoding: 'utf8' })
  const problems = status === 0 ? [] : `${stdout}${stderr}`.trim().split('\n')
  return { summary: `the types of ${programs.size} programs`, problems }
}
