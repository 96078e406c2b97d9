import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { root } from '../package/consumer.js'
import { pages, proseOf } from './pages.js'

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
  if (!existsSync(join(root, target))) return false
  return anchor === undefined || !target.endsWith('.md') || anchorsOf(target).includes(anchor)
}

it.each(pages)('the relative links of %s resolve', (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([])
})

it('finds links, and refuses a missing page or heading', () => {
  expect(linksOf('docs/gallery.md')).toContain('gallery/normal.svg')
  expect(resolves('docs/core.md', 'format.md#text-format-version-1')).toBe(true)
  expect(resolves('docs/core.md', 'format.md#no-such-heading')).toBe(false)
  expect(resolves('docs/core.md', 'no-such-page.md')).toBe(false)
})
