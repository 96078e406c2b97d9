import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import type { Consumer } from '../../test/package/consumer.js'

/** The cases under `math/` call functions that have no entry point. The distributions' cases reach those. */
const PUBLIC_CASES = '^(?!math/)'

/** The release's engine check, and the saved text of each of its empirical distributions, with the draws from it. */
const PROGRAM = `import * as R from 'samedice'
import * as D from 'samedice/dist'
import { cases } from './test/engines/cases.js'
import { empiricalCases } from './test/support/empirical-cases.js'

for (const [name, d] of Object.entries(empiricalCases).filter(([name]) => !/(custom|discrete) kernel/.test(name))) {
  cases.push(['saved/' + name, (hash) => {
    const text = JSON.stringify(d)
    const [values, state] = R.run(R.array(D.empiricalFromJSON(JSON.parse(text)), 1000), R.seed(1))
    hash.add([text, values, R.encode(state)])
  }])
}
globalThis.FILTER = ${JSON.stringify(PUBLIC_CASES)}
await import('./test/engines/program.js')`

/** Puts the release's cases in `project`, over a src folder whose files only re-export the package's entry points. */
function placeCases(release: string, project: string): void {
  const folder = join(project, 'cases')
  for (const path of ['test', 'src/math']) cpSync(join(release, path), join(folder, path), { recursive: true })
  const families = readdirSync(join(release, 'src/dist'), { recursive: true, encoding: 'utf8' })
  const entryPoints = [
    ['index.ts', 'samedice'],
    ['algorithms/index.ts', 'samedice/algorithms'],
    ['algorithms/wasm/index.ts', 'samedice/wasm'],
    ['interop/compat/index.ts', 'samedice/compat'],
    ...families.filter((name) => name.endsWith('.ts')).map((name) => [`dist/${name}`, 'samedice/dist']),
  ]
  for (const [path, name] of entryPoints) {
    mkdirSync(dirname(join(folder, 'src', path)), { recursive: true })
    writeFileSync(join(folder, 'src', path), `export * from '${name}'\n`)
  }
  writeFileSync(join(folder, 'main.ts'), PROGRAM)
}

async function hashesIn(release: string, project: string): Promise<Record<string, string>> {
  placeCases(release, project)
  const args = ['--import', 'tsx', 'cases/main.ts']
  return JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: project, maxBuffer: 1 << 26 })).stdout)
}

/** Runs the same cases on the release's build and on the present package, and compares their hashes. */
export async function compareValues(release: string, present: Consumer) {
  const [before, after] = await Promise.all([hashesIn(release, release), hashesIn(release, present.folder)])
  const recorded = Object.keys(JSON.parse(readFileSync(join(release, 'test/engines/hashes.json'), 'utf8')))
  const wanted = recorded.filter((name) => new RegExp(PUBLIC_CASES).test(name))
  // The cases run over `algorithms`, so the present package has more of them than the release.
  const names = [...new Set([...wanted, ...Object.keys(before)])]
  const problems = names
    .filter((name) => before[name] === undefined || before[name].startsWith('threw') || before[name] !== after[name])
    .map((name) => `${name}: was ${before[name]}, is ${after[name]}`)
  const count = Object.values(before).reduce((sum, hash) => sum + Number(hash.split(' ')[1]), 0)
  return { summary: `${count.toLocaleString('en')} values, states and texts in ${names.length} cases`, problems }
}
