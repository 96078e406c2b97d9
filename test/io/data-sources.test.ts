import * as fs from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { afterAll, expect, it, onTestFinished, vi } from 'vitest'
import { loadEmpirical as loadInBrowser } from '../../src/io/data/index.js'
import { type DataSource, loadEmpirical } from '../../src/io/data/node.js'
import { BareAbortController } from './bare-abort-controller.js'

const TEXT = '1\n2\n6\n'
const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'samedice-data-')))
afterAll(() => fs.rmSync(folder, { recursive: true }))

function save(name: string, content: string | Uint8Array): string {
  fs.writeFileSync(join(folder, name), content)
  return join(folder, name)
}

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/data.csv`
}

it('reads every kind of source', async () => {
  const path = save('my data #1.txt', TEXT)
  const url = await serve((_, response) => response.setHeader('content-encoding', 'gzip').end(gzipSync(TEXT)))
  const file = pathToFileURL(path)
  for (const source of [path, file, file.href, url, new URL(url), new Blob([TEXT]), new File([TEXT], 'a.txt')]) {
    expect((await loadEmpirical(source)).stats).toMatchObject({ count: 3, min: 1, max: 6, mean: 3 })
  }
})

it('reads blob: and data: URLs', async () => {
  const blob = URL.createObjectURL(new Blob([TEXT]))
  onTestFinished(() => URL.revokeObjectURL(blob))
  for (const url of [blob, `data:text/csv;base64,${btoa(TEXT)}`]) expect((await loadEmpirical(url)).stats.mean).toBe(3)
})

it.each([
  ['windows-1251', Buffer.from([0xec, 0xf1])],
  ['iso-8859-1', Buffer.from('мс')],
])('finds a name in a reply that claims to be %s', async (charset, name) => {
  const body = Buffer.concat([name, Buffer.from(`\n${TEXT}`)])
  const url = await serve((_, response) => response.setHeader('content-type', `text/csv; charset=${charset}`).end(body))
  expect((await loadEmpirical(url, { column: 'мс' })).stats.mean).toBe(3)
})

it('sees a time-out within one chunk, before the bad line at its end', async () => {
  const blob = new Blob([`${'1\n'.repeat(2_000_000)}x\n${'1\n'.repeat(100)}`])
  await expect(loadEmpirical(blob, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({ name: 'TimeoutError' })
})

it('names what is wrong with a source', async () => {
  await expect(loadEmpirical(join(folder, 'absent'))).rejects.toThrow(/could not read .*absent.*ENOENT/)
  await expect(loadEmpirical(folder)).rejects.toThrow(/is a folder/)
  await expect(loadEmpirical(save('a.gz', gzipSync(TEXT)))).rejects.toThrow(/gzip file/)
  await expect(loadEmpirical([1] as unknown as DataSource)).rejects.toThrow(/source must be a path/)
  await expect(loadEmpirical('ftp://127.0.0.1/a')).rejects.toThrow(/scheme must be/)
  await expect(loadInBrowser('a.csv')).rejects.toThrow(/paths need Node/)
})

it('reports an HTTP error without the query', async () => {
  const url = await serve((_, response) => response.writeHead(404).end(TEXT))
  await expect(loadEmpirical(`${url}?token=1`)).rejects.toThrow(`${url} answered HTTP 404 Not Found`)
})

it('refuses a reply that breaks off', async () => {
  const url = await serve((_, response) => {
    response.writeHead(200, { 'content-length': 100 }).write(TEXT, () => response.destroy())
  })
  await expect(loadEmpirical(url)).rejects.toThrow(/could not read/)
})

it.each(['1\n3\n6\n', '2\n1\n6\n', '1\n2\n7\n', '1\n2\n6\n2\n', '1\nx\n6\n', ''])(
  'notices a change to %j',
  async (second) => {
    const replies = [TEXT, second]
    const url = await serve((_, response) => response.end(replies.shift()))
    await expect(loadEmpirical(url)).rejects.toThrow(/changed between the two passes/)
  },
)

it.each([
  [200, `1\nx\n${'1\n'.repeat(1000)}`, /line 2 /],
  [200, '1'.repeat(300_000), /line 1 .*longer than 65536/],
  [500, 'sorry', /HTTP 500/],
])('hangs up on an unfinished reply that it refuses (%#)', async (status, text, message) => {
  let closed: Promise<unknown> | undefined
  const url = await serve((_, response) => {
    closed = new Promise((resolve) => response.on('close', resolve))
    response.writeHead(status).write(text)
  })
  await expect(loadEmpirical(url)).rejects.toThrow(message)
  await closed
})

it('stops at a signal', async () => {
  const controller = new AbortController()
  const url = await serve(() => controller.abort())
  await expect(loadEmpirical(url, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' })
})

it("works with React Native's signal, and its fetch that has no streams", async () => {
  const response = { ok: true, status: 200, arrayBuffer: async () => new TextEncoder().encode('1\n2\n6\n').buffer }
  const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(response)
  onTestFinished(() => fetch.mockRestore())
  const controller = new BareAbortController()
  const load = () => loadEmpirical('http://127.0.0.1/data.txt', { signal: controller.signal })
  expect((await load()).mean).toBeCloseTo(3)
  controller.abort()
  await expect(load()).rejects.toMatchObject({ name: 'AbortError' })
})

it.runIf(process.platform === 'linux')('closes a file that it refuses', async () => {
  const path = save('bad.txt', `1\nx\n${'1\n'.repeat(100_000)}`)
  await expect(loadEmpirical(path)).rejects.toThrow(/line 2 /)
  const links = fs.readdirSync('/proc/self/fd').map((fd) => `/proc/self/fd/${fd}`)
  expect(links.filter((link) => fs.existsSync(link)).map((link) => fs.readlinkSync(link))).not.toContain(path)
})
