// Runs a script in headless Chromium, on a page served from the loopback address under a strict policy.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

const POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'"
const PAGE = '<!doctype html><script src="/page.js"></script><script src="/program.js"></script>'
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--disable-dev-shm-usage',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium will not start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]

/** Keeps `address` open, with the folder `profile` as the browser's own, until the promise `report` settles. */
export async function visitInChromium(command, address, profile, timeout, report) {
  const browser = spawn(command, [...FLAGS, `--user-data-dir=${profile}`, address], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout,
  })
  let log = ''
  browser.stderr.on('data', (chunk) => {
    log = `${log}${chunk}`.slice(-1000)
  })
  // Helper processes write to the profile after 'exit'. They share the log's pipe, so 'close' waits for them too.
  const ended = once(browser, 'close')
  const endedEarly = ended.then(() => Promise.reject(new Error(`the browser ended without a report\n${log}`)))
  try {
    return await Promise.race([report, endedEarly])
  } finally {
    // On SIGINT Chromium removes its temporary files, which it leaves on SIGTERM.
    browser.kill('SIGINT')
    await ended
  }
}

/** What the script reports. The browser's profile is left beside the script. */
export async function runInChromium(command, script, timeout) {
  const files = {
    '/': ['text/html', PAGE],
    '/page.js': ['text/javascript', readFileSync(new URL('../../test/engines/page.js', import.meta.url))],
    '/program.js': ['text/javascript', readFileSync(script)],
  }
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') {
      const body = await text(request)
      response.end()
      if (request.url === '/report') server.emit('report', body)
      else server.emit('error', new Error(body))
    } else if (Object.hasOwn(files, request.url)) {
      const [type, body] = files[request.url]
      response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8`, 'Content-Security-Policy': POLICY }).end(body)
    } else {
      response.writeHead(404).end()
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const address = `http://127.0.0.1:${server.address().port}/`
  try {
    const [report] = await visitInChromium(command, address, mkdtempSync(`${script}-`), timeout, once(server, 'report'))
    return report
  } finally {
    server.close()
    server.closeAllConnections()
  }
}
