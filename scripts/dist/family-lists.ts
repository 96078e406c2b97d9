// The lists of families in the source and in the manual, made from the descriptions in test/dist/cases.
import { errorsOf } from '../../test/dist/errors.js'
import { described, type Family } from './described.js'

const fileOf = ({ kind, name }: Family): string => `./${kind}/${name.replace(/[A-Z]/g, '-$&').toLowerCase()}.js`

/** The text of src/dist/families.ts. */
export function familiesModule(): string {
  const imports = described.map((family) => `import { ${family.name} } from '${fileOf(family)}'`)
  const rows = described.map(({ name, kind, params }) => `    family('${name}', '${kind}', '${params}', ${name}),`)
  return `// Written by \`npm run families\` from test/dist/cases. Do not edit.
// biome-ignore-all assist/source/organizeImports: they are in the order of the list
${imports.join('\n')}
import type { Distribution } from './distribution.js'

/** A family of distributions whose parameters are named numbers. */
export interface Family {
  readonly name: string
  readonly kind: Distribution['kind']
  /** \`name\` is required. \`name=1\` has that default. \`name=\` may stand in place of the one before. */
  readonly params: string
  readonly make: (params: never) => Distribution
}

function family(name: string, kind: Family['kind'], params: string, make: Family['make']): Family {
  return { name, kind, params, make }
}

/** Every family. It is a function, so that a bundle which never calls it keeps only the families that it uses. */
export function families(): Family[] {
  return [
${rows.join('\n')}
  ]
}
`
}

/** `shape scale=1 rate=` as `shape, scale or rate`. */
const inWords = (params: string): string =>
  params
    .replace(/ (\w+)=(?= |$)/g, '|$1')
    .replace(/=[^ |]+/g, '')
    .replaceAll(' ', ', ')
    .replaceAll('|', ' or ')

function worstError(family: Family): string {
  const worst = Math.max(...errorsOf(family).map(({ error }) => error))
  return worst < 1e-16 ? '< 1e-16' : worst.toExponential(1)
}

/** docs/distributions.md with its table of families made anew. */
export function withFamiliesTable(page: string): string {
  const rows = [
    ['constructor', 'parameters', 'support', 'sampler', 'further limits', 'worst error'],
    ['---', '---', '---', '---', '---', '--:'],
    ...described.map((f) => [`\`${f.name}\``, inWords(f.params), f.support, f.sampler, f.limits ?? '', worstError(f)]),
  ]
  const table = /^\| constructor .*\n(\|.*\n)+/m
  if (!table.test(page)) throw new Error('docs/distributions.md has no table of families')
  return page.replace(table, () => rows.map((cells) => `| ${cells.join(' | ')} |\n`).join(''))
}
