import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { fullFormats } from 'ajv-formats/dist/formats.js'
import { walk } from 'estree-walker'
import { parseAst } from 'rollup/parseAst'
import semver from 'semver'
import * as valibot from 'valibot'
import * as zod from 'zod'

const modules = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** The regular expression literals in the files of a folder. */
function literalsIn(folder, files = /\.js$/) {
  const found = []
  for (const name of readdirSync(join(modules, folder), { recursive: true }).filter((name) => files.test(name))) {
    walk(parseAst(readFileSync(join(modules, folder, name), 'utf8')), {
      enter: ({ regex }) => void (regex && found.push(new RegExp(regex.pattern, regex.flags))),
    })
  }
  return found
}

const distinct = (...values) => [
  ...new Map(values.flat().flatMap((value) => (value instanceof RegExp ? [[`${value}`, value]] : []))).values(),
]

const { regexes } = zod
const built = [regexes.emoji(), regexes.uuid(), regexes.mac(), regexes.time({}), regexes.datetime({ offset: true })]

/** The expressions that each package spells out or exports. */
export const realPatterns = {
  zod: distinct(literalsIn('zod/v3'), literalsIn('zod/v4'), Object.values(regexes), built),
  valibot: distinct(literalsIn('valibot/dist', /^index\.mjs$/), Object.values(valibot)),
  'ajv-formats': distinct(literalsIn('ajv-formats/dist'), Object.values(fullFormats)),
  validator: distinct(literalsIn('validator/es/lib')),
  semver: distinct(semver.re),
}
