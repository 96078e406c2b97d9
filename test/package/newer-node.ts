import { inPackages } from '../../scripts/engines/install.js'

const [major, minor] = process.versions.node.split('.').map(Number)

/** fast-check 5 needs Node 22.12. On an older one, the newer Node of the engine tests stands in, if it is installed. */
export const nodeFor5 =
  major > 22 || (major === 22 && minor >= 12) ? process.execPath : inPackages('node-newest/bin/node')
