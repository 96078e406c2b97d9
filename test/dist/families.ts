import { readdirSync } from 'node:fs'

// Each file in cases/ is named after a constructor, and exports:
//   make      the constructor
//   sampling  parameters for each code path of its sampler
//   accuracy  further parameters for the mpmath tables, which hold the sampling ones too
//   about     what `npm run families` makes the command's catalogue, the manual's table and the gallery from:
//     params    `name` is required, `name=1` has that default, and `name=` may stand in place of the one before
//     support, sampler, limits   the table's cells; limits is optional
//     plot      parameters to draw, and the range and spacing of the axis
//   disputes  optional: for a Commons Statistics file, the right value at each entry that the file has wrong
// DIST=gamma,beta narrows the suites to those families.
const wanted = process.env.DIST?.split(',')
const names = readdirSync(new URL('cases', import.meta.url))
  .map((file) => file.replace(/\.ts$/, ''))
  .filter((name) => wanted?.includes(name) ?? true)
  .sort()

export const families = await Promise.all(
  names.map(async (name) => ({ name, ...(await import(`./cases/${name}.ts`)) })),
)

export const label = (name, params) =>
  `${name}(${Object.entries(params)
    .map(([key, value]) => `${key}: ${value}`)
    .join(', ')})`

export const isDiscrete = (distribution) => distribution.kind === 'discrete'
export const density = (d, x) => (isDiscrete(d) ? d.pmf(x) : d.pdf(x))
export const logDensity = (d, x) => (isDiscrete(d) ? d.logPmf(x) : d.logPdf(x))
