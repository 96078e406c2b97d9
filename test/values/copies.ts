import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { transformSync } from '@babel/core'
import { buildSync } from 'esbuild'
import { families, label } from '../dist/families.js'
import * as library from './subjects.js'

const require = createRequire(import.meta.url)
const here = fileURLToPath(new URL('.', import.meta.url))
const caseFiles = readdirSync(new URL('../support', import.meta.url)).filter((name) => name.endsWith('-cases.ts'))

function evaluate(code, load) {
  const module = { exports: {} }
  new Function('module', 'exports', 'require', code)(module, module.exports, load)
  return module.exports
}

const bundle = (contents, options) =>
  buildSync({ stdin: { contents, resolveDir: here }, bundle: true, write: false, target: 'es2022', ...options })
    .outputFiles[0].text

// The cases, with their imports of entry points left open. Each evaluation builds new values, which nothing has used.
const cases = bundle(caseFiles.map((name) => `export * from '../support/${name}'`).join('\n'), {
  format: 'cjs',
  external: ['../../src/*'],
})
const entryPoints = [...new Set(cases.match(/(?<=require\(")[^"]+/g))]

function withCases(subjects, modules) {
  const randoms = () => [
    ...Object.values(evaluate(cases, (path) => modules[entryPoints.indexOf(path)])).flatMap(Object.entries),
    ...families.flatMap(({ name, sampling }) =>
      sampling.map((params) => [label(name, params), subjects.D[name](params)]),
    ),
  ]
  return { ...subjects, randoms }
}

/** The library as it is written. `randoms()` builds every case anew, as pairs of a title and a `Random`. */
export const plain = withCases(library, await Promise.all(entryPoints.map((path) => import(`${here}${path}`))))

/** The library after React Native's Babel preset, which makes private fields plain and drops strict mode. */
export function reactNative() {
  const source = [
    "export * as subjects from './subjects.js'",
    ...entryPoints.map((path, i) => `export * as entry${i} from '${path}'`),
  ]
  const { code } = transformSync(bundle(source.join('\n'), { format: 'esm' }), {
    filename: 'samedice.js',
    presets: [require.resolve('@react-native/babel-preset')],
    babelrc: false,
    configFile: false,
    compact: true,
  })
  if (/\bthis\.#/.test(code)) throw new Error('the preset left private fields as they are')
  const exports = evaluate(code, require)
  return withCases(
    exports.subjects,
    entryPoints.map((_, i) => exports[`entry${i}`]),
  )
}
