// A reader who installs a peer gets its newest version. For fp-ts, that is the one that blocks.test.ts uses.
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from '../package/consumer.js'
import { nodeFor5 } from '../package/newer-node.js'
import { programBlocks, testPrograms } from './programs.js'

const manifestIn = (...folders: string[]) => JSON.parse(readFileSync(join(root, ...folders, 'package.json'), 'utf8'))
const { devDependencies, peerDependencies } = manifestIn()

it('the manual is checked with the highest major version that the package allows of each peer', () => {
  const folders = { 'fast-check': 'fast-check-5' }
  for (const [peer, range] of Object.entries<string>(peerDependencies)) {
    const highest = Math.max(...range.split('||').map((part) => Number(/\d+/.exec(part)?.[0])))
    expect(Number.parseInt(manifestIn('node_modules', folders[peer] ?? peer).version, 10), peer).toBe(highest)
  }
})

describe.runIf(existsSync(nodeFor5))('programs, with fast-check 5', () => {
  const programs = programBlocks.filter(({ code }) => /['"](?:samedice\/)?fast-check['"]/.test(code))

  let consumer: Consumer
  beforeAll(() => {
    consumer = createConsumer(Object.keys(devDependencies).filter((name) => name !== 'fast-check'))
    consumer.copy('examples', 'examples')
    symlinkSync(join(root, 'node_modules/fast-check-5'), join(consumer.folder, 'node_modules/fast-check'), 'junction')
  })
  afterAll(() => consumer?.remove())

  it('are found', () => expect(programs).not.toEqual([]))

  testPrograms(programs, () => consumer, nodeFor5)
})
