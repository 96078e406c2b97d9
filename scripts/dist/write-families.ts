// Writes all that follows from the descriptions in test/dist/cases: npm run families.
import { readFileSync, writeFileSync } from 'node:fs'
import { gallery } from '../gallery.js'
import { familiesModule, withFamiliesTable } from './family-lists.js'

if (process.env.DIST !== undefined) throw new Error('DIST must not be set: the lists hold every family')

const root = new URL('../../', import.meta.url)
const page = new URL('docs/distributions.md', root)

writeFileSync(new URL('src/dist/families.ts', root), familiesModule())
writeFileSync(page, withFamiliesTable(readFileSync(page, 'utf8')))
for (const [path, text] of Object.entries(gallery())) writeFileSync(new URL(`docs/${path}`, root), text)
