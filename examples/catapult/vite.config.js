// Copy this folder into a project that has samedice, and run there:
//
//   npm install planck
//   npm install -D vite magic-string estree-walker @rollup/pluginutils
//   npx vite                                                  play in a browser
//   npx vite build --ssr referee.js && node dist/referee.js   replay in Node
import { exactMath } from 'samedice/plugin'

export default {
  plugins: [exactMath()],
  // A build for the server would otherwise leave planck outside, where the plugin cannot reach it.
  ssr: { noExternal: ['planck'] },
}
