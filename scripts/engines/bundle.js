// Makes test/engines/program.ts a project that depends on the built package, and bundles that for the engines.
import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import ts from 'typescript'
import { entryPoints, reExportsOf, root, sourceOf } from '../build/entry-points.js'

const INEXACT = /\bMath\.(?:a?(?:sin|cos|tan)h?|atan2|exp|expm1|log(?:1p|2|10)?|pow|hypot|cbrt|random)\b/

function replaceOnce(file, pattern, replacement) {
  const code = readFileSync(file, 'utf8')
  if (code.split(pattern).length !== 2) throw new Error(`${relative(root, file)}: expected one match of ${pattern}`)
  return code.replace(pattern, replacement)
}

/** For each source file, lines that export from the built library the names that entry points take from that file. */
function builtExports() {
  const lines = new Map()
  for (const { name, stem } of entryPoints) {
    for (const { from, names, isNamespace } of reExportsOf(stem)) {
      const list = names.map(({ here, there }) => `${here} as ${there}`)
      const line = `export { ${list} } from ${JSON.stringify(name)}`
      if (!isNamespace && !lines.has(sourceOf(from))) lines.set(sourceOf(from), line)
    }
  }
  return lines
}

/** Whatever is public comes from the built library, by whichever path a test imports it. Only the rest is from src. */
const builtLibrary = {
  name: 'built-library',
  setup(plugin) {
    const lines = builtExports()
    plugin.onResolve({ filter: /^\..*\/src\// }, ({ path, resolveDir }) => {
      const file = resolve(resolveDir, path.replace(/\.js$/, '.ts'))
      const entry = entryPoints.find(({ stem }) => sourceOf(stem) === file)
      return entry ? { path: entry.name, external: true } : { path: `${file}?`, namespace: 'mixed', pluginData: file }
    })
    // A named export hides the same name in `export *`.
    plugin.onLoad({ filter: /./, namespace: 'mixed' }, ({ pluginData: file }) => ({
      contents: `export * from ${JSON.stringify(file)}\n${lines.get(file) ?? ''}`,
      resolveDir: root,
    }))
  },
}

/** families.ts lists a folder as it loads, which a bare engine cannot. */
const listedFamilies = {
  name: 'listed-families',
  setup(plugin) {
    plugin.onLoad({ filter: /test\/dist\/families\.ts$/ }, ({ path }) => {
      const names = readdirSync(join(path, '../cases')).map((file) => file.replace(/\.ts$/, ''))
      const imports = names.sort().map((name) => `import * as ${name} from './cases/${name}.js'\n`)
      const list = `export const families = [${names.map((name) => `{ name: '${name}', ...${name} }`)}]\n`
      return { contents: replaceOnce(path, /^[\s\S]*(?=export const label)/, imports.join('') + list), loader: 'ts' }
    })
  },
}

/** The exact value of `base ** exponent` for whole numbers, rounded once. Negative exponents need a base of 2 or 10. */
function exactPower(base, exponent) {
  if (exponent >= 0n) return Number(base ** exponent)
  if (base === 2n) return Number(`${5n ** -exponent}e${exponent}`)
  return base === 10n ? Number(`1e${exponent}`) : undefined
}

/** Engines may round `2 ** 53` as they like, so the powers in the cases' parameters are worked out beforehand. */
const exactParameters = {
  name: 'exact-parameters',
  setup(plugin) {
    plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const code = readFileSync(path, 'utf8')
      let contents = ''
      let position = 0
      const visit = (node) => {
        if (node.operatorToken?.kind !== ts.SyntaxKind.AsteriskAsteriskToken || ts.isBigIntLiteral(node.left)) {
          return void ts.forEachChild(node, visit)
        }
        const literals = /^(\d+) \*\* (-?\d+)$/.exec(node.getText())
        const value = literals && exactPower(BigInt(literals[1]), BigInt(literals[2]))
        if (!value) throw new Error(`${relative(root, path)}: ${node.getText()} depends on the engine`)
        contents += `${code.slice(position, node.getStart())}${value}`
        position = node.end
      }
      visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true))
      return { contents: contents + code.slice(position), loader: 'ts' }
    })
  },
}

/** The control of the game: without its import, `Math` is the engine's. */
const engineMath = {
  name: 'engine-math',
  setup(plugin) {
    plugin.onLoad({ filter: /examples\/lockstep\.ts$/ }, ({ path }) => ({
      contents: replaceOnce(path, "import * as Math from 'samedice/math'", ''),
      loader: 'ts',
    }))
  },
}

/** The control of the samplers: the Weibull sampler takes its exponential from the engine. */
const withEnginePow = (chunk) =>
  replaceOnce(chunk, /cappedExpTimes\(\s*standardGumbel\(\w+\)\s*\*\s*this\.power,\s*this\.scale\s*\)/, (call) =>
    call.replace('cappedExpTimes', '((y, scale) => scale * Math.pow(Math.E, y))'),
  )

/** Writes the program as entry.js in the folder `project`, with the package in its node_modules. */
export async function createProject(project, { control = false } = {}) {
  const installed = join(project, 'node_modules/samedice')
  for (const path of ['package.json', 'lib']) cpSync(join(root, path), join(installed, path), { recursive: true })
  writeFileSync(join(project, 'package.json'), '{ "private": true }')
  const chunk = join(installed, 'lib/esm/chunks/dist.js')
  if (control) writeFileSync(chunk, withEnginePow(chunk))
  await build({
    entryPoints: [join(root, 'test/engines/program.ts')],
    outfile: join(project, 'entry.js'),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    external: ['samedice'],
    plugins: [...(control ? [engineMath] : []), builtLibrary, listedFamilies, exactParameters],
    logLevel: 'silent',
  })
}

/** The text of a project as one ES2022 script. */
export async function withEsbuild(project, minify) {
  const { outputFiles } = await build({
    entryPoints: [join(project, 'entry.js')],
    write: false,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify,
    nodePaths: [join(root, 'node_modules')],
    logLevel: 'silent',
  })
  const inexact = minify && INEXACT.exec(outputFiles[0].text)
  if (inexact) throw new Error(`the program uses ${inexact[0]}, which depends on the engine`)
  return outputFiles[0].text
}

/** The text of a project as React Native would ship it. */
export async function withMetro(project, minify) {
  const out = `${project}-metro${minify ? '-minified' : ''}.js`
  const args = [join(root, 'scripts/engines/metro.js'), project, out, ...(minify ? ['--minify'] : [])]
  await promisify(execFile)(process.execPath, args, { cwd: project })
  return readFileSync(out, 'utf8')
}
