// Import this before the code under test, as by `node --import` or `setupFiles`. It adds probes to each file as it
// loads, for the option `guide` of `check`.
import { install } from './install.js'

install(import.meta.url)
