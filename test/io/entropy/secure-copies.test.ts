import { createRequire } from 'node:module'
import { inspect } from 'node:util'
import { transformSync } from '@babel/core'
import { describe, expect, test } from 'vitest'
import * as R from '../../../src/index.js'
import * as E from '../../../src/io/entropy/index.js'
import { containers } from '../../values/containers.js'
import { bundle } from './bundle.js'

function afterReactNative() {
  const require = createRequire(import.meta.url)
  const presets = [require.resolve('@react-native/babel-preset')]
  const options = { filename: 'samedice.js', presets, babelrc: false, configFile: false, compact: true }
  const exports = {}
  new Function('exports', 'require', transformSync(bundle('export { R, E }', 'esm'), options).code)(exports, require)
  return exports
}

describe.each([
  ['as written', { R, E }],
  ["after React Native's preset", afterReactNative()],
])('a secure generator %s', (_, { R, E }) => {
  /** A generator whose words are 0, 1, 2 and so on, and which has given the first. */
  function counter() {
    let count = 0
    const generator = E.secureGenerator((bytes) => {
      for (let i = 0; i < bytes.length; i += 4) new DataView(bytes.buffer).setUint32(i, count++, true)
    })
    generator.uint32()
    return generator
  }

  test.each(Object.entries(containers))('repeats no word through %s, also when lent', (_, keep) => {
    const inTurns = (original) => {
      const copy = keep(original)
      return Array.from({ length: 600 }, (_, i) => (i % 3 ? copy.draw(R.uint32) : original.uint32()))
    }
    const expected = Array.from({ length: 600 }, (_, i) => i + 1)
    expect(inTurns(counter())).toEqual(expected)
    expect(counter().draw(R.fromGenerator(inTurns))).toEqual(expected)
  })

  test('shows no buffered word and no key, also when lent', () => {
    const check = (generator) => {
      generator.reseed(1)
      expect(() => JSON.stringify({ generator })).toThrow('toJSON: a secure generator cannot be saved')
      expect(JSON.stringify({ ...generator })).toBe('{}')
      expect(inspect(generator)).toBe('SecureGenerator()')
      expect(inspect(generator, { showHidden: true, depth: null, customInspect: false })).not.toMatch(
        /: -?[1-9]\d+|Array/,
      )
    }
    check(counter())
    counter().draw(R.fromGenerator(check))
  })
})
