// Pins the streams of samplers that have no pin yet: npm run pin. A released pin never changes, so this leaves
// existing ones alone.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { arbitraryPins } from '../test/support/arbitrary-pins.js'
import { caseGroups } from '../test/support/cases.js'
import { liteValues } from '../test/support/lite-streams.js'
import { pinOf } from '../test/support/pins.js'

function addPins(group: string, names: string[], compute: (name: string) => string): void {
  const file = new URL(`../test/pins/${group}.json`, import.meta.url)
  const pins: Record<string, string> = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
  for (const name of names) pins[name] ??= compute(name)
  writeFileSync(file, `${JSON.stringify(pins, null, 2)}\n`)
}

for (const [group, cases] of Object.entries(caseGroups)) {
  addPins(group, Object.keys(cases), (name) => pinOf(cases[name]))
}
addPins('lite', Object.keys(liteValues), (name) => pinOf(liteValues[name].random))
addPins('arbitrary', Object.keys(arbitraryPins), (name) => arbitraryPins[name]())
