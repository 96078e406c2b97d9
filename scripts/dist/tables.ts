// Writes test/dist/tables with mpmath: npm run tables, or DIST=gamma,beta npm run tables.
// The library only says where to look. Every expected value comes from reference.py.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { families, isDiscrete, label } from '../../test/dist/families.js'

const LEVELS = [1e-290, 1e-200, 1e-100, 1e-40, 1e-15, 1e-7, 1e-3, 0.03, 0.2, 0.41, 0.4999999]

for (const { name, make, sampling, accuracy } of families) {
  const jobs = [...sampling, ...accuracy].map((params) => {
    const d = make(params)
    const { min, max } = d.support
    const discrete = isDiscrete(d)
    const inside = (x: number) => (discrete ? Number.isFinite(x) : x > min && x < max && Math.abs(x) > 1e-305)
    const points = [...new Set(LEVELS.flatMap((p) => [d.quantile(p), d.isf(p)]))].filter(inside).sort((a, b) => a - b)
    const text = Object.fromEntries(Object.entries(params).map(([key, value]) => [key, `${value}`]))
    return { label: label(name, params), params: text, discrete, points: points.map(String) }
  })
  const script = fileURLToPath(new URL('reference.py', import.meta.url))
  const table = execFileSync('python3', [script, name], { input: JSON.stringify(jobs), stdio: ['pipe', 'pipe', 2] })
  writeFileSync(new URL(`../../test/dist/tables/${name}.json`, import.meta.url), table)
  console.log(name)
}
