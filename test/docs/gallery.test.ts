import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { gallery } from '../../scripts/gallery.js'
import * as space from '../../src/space/index.js'
import { root } from '../package/consumer.js'

const names = (folder: string): string[] =>
  readdirSync(join(root, folder))
    .map((file) => file.replace(/\.\w+$/, ''))
    .sort()

it('has a plot of every family', () => {
  expect(names('docs/gallery')).toEqual([...names('test/dist/cases'), 'space'].sort())
})

it('has a picture of everything in samedice/space', () => {
  expect(names('docs/gallery/space')).toEqual([...Object.keys(space), 'period', 'persistence'].sort())
})

it('is what `npm run families` writes', () => {
  for (const [path, text] of Object.entries(gallery())) {
    expect(text, path).not.toMatch(/NaN|Infinity/)
    expect(readFileSync(join(root, 'docs', path), 'utf8'), path).toBe(text)
  }
})
