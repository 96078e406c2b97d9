// Runs in the browser before the program: proves that the policy is in force, and sends the program's report home.
const post = (path, body) => fetch(path, { method: 'POST', body })
addEventListener('error', (event) => post('/error', event.message))

const forbidden = {
  // biome-ignore lint/security/noGlobalEval: the point is to see it refused
  eval: [() => globalThis.eval('1'), EvalError],
  Function: [() => new Function('return 1'), EvalError],
  WebAssembly: [() => new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)), WebAssembly.CompileError],
}

function isRefused([attempt, Refusal]) {
  try {
    attempt()
    return false
  } catch (error) {
    return error instanceof Refusal
  }
}

const allowed = Object.keys(forbidden).filter((name) => !isRefused(forbidden[name]))
globalThis.report = (text) =>
  allowed.length > 0 ? post('/error', `the policy does not block ${allowed.join(', ')}`) : post('/report', text)
