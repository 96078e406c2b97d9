import { readdirSync } from 'node:fs'

// Each file in cases/ is named after a constructor, and exports:
//   make      the constructor
//   sampling  parameters for each code path of its sampler
//   accuracy  further parameters for the mpmath tables, which hold the sampling ones too
//   disputes  optional: for a Commons Statistics file, mpmath's value at each entry that the file has wrong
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

export const isDiscrete = (distribution) => 'pmf' in distribution
export const density = (d, x) => (isDiscrete(d) ? d.pmf(x) : d.pdf(x))
export const logDensity = (d, x) => (isDiscrete(d) ? d.logPmf(x) : d.logPdf(x))
