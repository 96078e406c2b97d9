import { ours } from '../contenders.js'

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const vector = (g) => ({ x: g.float() * 800, y: g.float() * 600 })
const unit = (g, id) => ({
  id,
  kind: ['orc', 'elf', 'tower'][id % 3],
  x: g.int(0, 99),
  y: g.int(0, 99),
  hp: g.int(1, 50),
  alive: true,
})

/** Each makes a game from a generator. `toJSON` is what a peer that hashes JSON must first do, if anything. */
const games = {
  'two players': {
    make: (g) => ({ tick: 900, players: many(2, (id) => ({ id, at: vector(g), score: 3 })), dice: g.freeze() }),
  },
  '1,000 bodies of floats': {
    make: (g) =>
      many(1000, (id) => ({ id, position: vector(g), velocity: vector(g), angle: g.float(), asleep: false })),
  },
  '1,000 units of small integers': { make: (g) => many(1000, (id) => unit(g, id)) },
  'a Map of 1,000 units': { make: (g) => new Map(many(1000, (id) => [id, unit(g, id)])), toJSON: (map) => [...map] },
  '1,000 units by name': { make: (g) => Object.fromEntries(many(1000, (id) => [`unit-${g.uint32()}`, unit(g, id)])) },
  '100 rows of 100 tiles': { make: (g) => many(100, () => many(100, () => g.int(0, 9))) },
  'a Float32Array of 10,000': { make: (g) => Float32Array.from(many(10_000, () => g.float())), toJSON: Array.from },
  '200 lines of chat': {
    make: (g) => many(200, (id) => ({ id, text: many(14, () => g.uint32().toString(36)).join(' ') })),
  },
}

const hashes = {
  async imurmurhash() {
    const { default: murmur } = await import('imurmurhash')
    return (text) => murmur(text).result()
  },
  async 'node:crypto SHA-1'() {
    const { createHash } = await import('node:crypto')
    return (text) => createHash('sha1').update(text).digest('hex').charCodeAt(0)
  },
}

export default Object.entries(games).map(([name, { make, toJSON = (game) => game }]) => ({
  name: `checksum of ${name}`,
  ours: ours(({ R, g }) => {
    const game = make(g)
    return () => R.checksum(game).charCodeAt(0)
  }),
  peers: Object.fromEntries(
    Object.entries(hashes).map(([peer, load]) => [
      `JSON and ${peer}`,
      ours(async ({ g }) => {
        const [game, hash] = [make(g), await load()]
        return () => hash(JSON.stringify(toJSON(game)))
      }),
    ]),
  ),
}))
