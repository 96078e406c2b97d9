import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Consumer, createConsumer, root } from '../package/consumer.js'
import { blocks } from './pages.js'
import { PROGRAMS, programBlocks, testPrograms } from './programs.js'

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const LANGUAGES = [...PROGRAMS, 'sh', 'text', 'json']

let consumer: Consumer
beforeAll(() => {
  consumer = createConsumer(Object.keys(manifest.devDependencies))
  consumer.copy('examples', 'examples')
})
afterAll(() => consumer?.remove())

it('every block names a known language, so that none escapes the checks', () => {
  expect(blocks.filter(({ language }) => !LANGUAGES.includes(language))).toEqual([])
})

describe('programs', () => testPrograms(programBlocks, () => consumer))

describe('command lines', () => {
  const CALL = /(?:^|[|&;(] *)(?:npx )?samedice(?: |$)/m
  const commandBlocks = blocks.filter(({ language, code }) => language === 'sh' && CALL.test(code))

  beforeAll(() => {
    const commands = {
      samedice: `exec '${process.execPath}' '${join(consumer.folder, 'node_modules/samedice', manifest.bin.samedice)}' "$@"`,
      // The package is installed already, and nothing may be fetched.
      npm: 'exit 0',
      npx: '[ "$1" = samedice ] && exec "$@"',
      // A test battery reads for hours. These take some bytes and close the pipe.
      dieharder: '[ $(head -c 65536 | wc -c) -eq 65536 ]',
      RNG_test: '[ $(head -c 65536 | wc -c) -eq 65536 ]',
    }
    for (const [name, script] of Object.entries(commands)) {
      consumer.write(`bin/${name}`, `#!/bin/sh\n${script}\n`)
      chmodSync(join(consumer.folder, 'bin', name), 0o755)
    }
  })

  function runShell(code: string): { status: number | null; stderr: string } {
    const env = { ...process.env, NODE_PATH: '', PATH: join(consumer.folder, 'bin') + delimiter + process.env.PATH }
    const options = { cwd: consumer.folder, env, encoding: 'utf8', timeout: 100_000 } as const
    return spawnSync('bash', ['-e', '-o', 'pipefail', '-c', code], { ...options, stdio: ['ignore', 'ignore', 'pipe'] })
  }

  it.each(commandBlocks.map(({ page, line, code }) => [`${page}:${line}`, code]))('%s', (_, code) => {
    const { status, stderr } = runShell(code)
    expect(status, stderr).toBe(0)
  })

  it('are found, and fail on a mistake', () => {
    expect(commandBlocks).not.toEqual([])
    expect(runShell('npx samedice sample no-such-distribution | cat\ntrue').status).toBe(2)
  })
})
