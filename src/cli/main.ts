#!/usr/bin/env node
import { streamIo } from './io.js'
import { run } from './run.js'

process.exitCode = await run(process.argv.slice(2), streamIo(process.stdout, process.stderr))
