// Bundles test/engines/program.ts, with the built library in place of src, into a script that any engine can run.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { build } from 'esbuild'
import ts from 'typescript'
import { libraryStems, reExportsOf, root, sourceOf } from '../build/entry-points.js'

const INEXACT = /\bMath\.(?:a?(?:sin|cos|tan)h?|atan2|exp|expm1|log(?:1p|2|10)?|pow|hypot|cbrt|random)\b/

function replaceOnce(file, pattern, replacement) {
  const code = readFileSync(file, 'utf8')
  if (code.split(pattern).length !== 2) throw new Error(`${relative(root, file)}: expected one match of ${pattern}`)
  return code.replace(pattern, replacement)
}

const builtOf = (stem) => join(root, 'lib/esm', `${stem}.js`)

/** For each source file, lines that export from the built library the names that entry points take from that file. */
function builtExports() {
  const lines = new Map()
  for (const stem of libraryStems) {
    for (const { from, names, isNamespace } of reExportsOf(stem)) {
      const list = names.map(({ here, there }) => `${here} as ${there}`)
      const line = `export { ${list} } from ${JSON.stringify(builtOf(stem))}`
      // An entry point's variant for Node comes after it, and is not wanted.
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
      const stem = libraryStems.find((stem) => sourceOf(stem) === file)
      return stem ? { path: builtOf(stem) } : { path: `${file}?`, namespace: 'mixed', pluginData: file }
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

/** The negative control: the Weibull sampler takes its exponential from the engine. */
const enginePow = {
  name: 'engine-pow',
  setup(plugin) {
    plugin.onLoad({ filter: /lib\/esm\/chunks\/dist\.js$/ }, ({ path }) => ({
      contents: replaceOnce(
        path,
        /cappedExpTimes\(\s*standardGumbel\(\w+\)\s*\*\s*this\.power,\s*this\.scale\s*\)/,
        (call) => call.replace('cappedExpTimes', '((y, scale) => scale * Math.pow(Math.E, y))'),
      ),
    }))
  },
}

/** Writes the program, narrowed to the cases that match the pattern `filter`, to `outfile`. */
export async function bundle(outfile, { filter, minify = false, control = false }) {
  await build({
    entryPoints: [join(root, 'test/engines/program.ts')],
    outfile,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify,
    banner: { js: '"use strict";' },
    define: { FILTER: JSON.stringify(filter) },
    plugins: [builtLibrary, listedFamilies, exactParameters, ...(control ? [enginePow] : [])],
    logLevel: 'silent',
  })
  const inexact = minify && INEXACT.exec(readFileSync(outfile, 'utf8'))
  if (inexact) throw new Error(`the program uses ${inexact[0]}, which depends on the engine`)
}
