import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Consumer, createConsumer } from '../package/consumer.js'
import { pages, proseOf } from './pages.js'

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer()
})
afterAll(() => consumer?.remove())

const isShipped = (path: string): boolean => existsSync(join(consumer.folder, 'node_modules/samedice', path))

function linksOf(page: string): string[] {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '')
  return [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)|\b(?:src|href)="([^"]+)/gm)]
    .map(([, inline, reference, attribute]) => inline ?? reference ?? attribute)
    .filter((link) => !/^[a-z]+:/.test(link))
}

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page: string): string[] =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

function resolves(page: string, link: string): boolean {
  const [path, anchor] = link.split('#')
  const target = path === '' ? page : join(dirname(page), path)
  if (!isShipped(target)) return false
  return anchor === undefined || !target.endsWith('.md') || anchorsOf(target).includes(anchor)
}

it.each(pages)('the relative links of %s resolve in the packed package', (page) => {
  expect(isShipped(page)).toBe(true)
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([])
})

it('finds links, and refuses a missing page or heading, or a file that only the repository has', () => {
  expect(linksOf('docs/gallery.md')).toContain('gallery/normal.svg')
  expect(resolves('docs/core.md', 'format.md#text-format-version-1')).toBe(true)
  expect(resolves('docs/core.md', 'format.md#no-such-heading')).toBe(false)
  expect(resolves('docs/core.md', 'no-such-page.md')).toBe(false)
  expect(resolves('docs/core.md', '../test/docs/links.test.ts')).toBe(false)
})
