// Runs each file that is named as an argument, and writes the failures to failures.json. Each file gets a worker of its
// own, so that it sees no global that another has changed.
import { deepStrictEqual } from 'node:assert'
import { writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { format } from 'node:util'
import { isMainThread, Worker, workerData } from 'node:worker_threads'

const tokens = (text) => text.match(/[[\]]|[^\s,[\]]+/g)

const failureOf = (file) =>
  new Promise((resolve) => {
    new Worker(new URL(import.meta.url), { workerData: file })
      .on('error', (error) => resolve(String(error?.stack ?? error)))
      .on('exit', (code) => resolve(code === 0 ? null : `exit code ${code}`))
  })

if (isMainThread) {
  const failures = {}
  for (const file of process.argv.slice(2)) failures[file] = await failureOf(file)
  writeFileSync('failures.json', JSON.stringify(failures))
} else {
  // Examples run offline.
  Reflect.deleteProperty(globalThis, 'fetch')
  // A library's warning about an example is a fault of the example.
  console.warn = console.error = (...values) => {
    throw new Error(`warned: ${format(...values)}`)
  }
  globalThis.mustPrint = (expected, ...values) => deepStrictEqual(tokens(format(...values)), tokens(expected))
  await import(pathToFileURL(workerData).href)
}
