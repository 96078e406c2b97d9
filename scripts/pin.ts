// Pins the streams of samplers that have no pin yet: npm run pin. A released pin never changes, so this leaves
// existing ones alone.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { caseGroups } from '../test/support/cases.js'
import { pinOf } from '../test/support/pins.js'

for (const [group, cases] of Object.entries(caseGroups)) {
  const file = new URL(`../test/pins/${group}.json`, import.meta.url)
  const pins: Record<string, string> = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
  for (const [name, random] of Object.entries(cases)) pins[name] ??= pinOf(random)
  writeFileSync(file, `${JSON.stringify(pins, null, 2)}\n`)
}
