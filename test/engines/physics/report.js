/** Plays a scene, and prints its checksum and its time in the way that the engine has. */
export function report(play) {
  const start = Date.now()
  const checksum = play()
  const write = globalThis.report ?? globalThis.print ?? console.log
  write(JSON.stringify({ checksum, milliseconds: Date.now() - start }))
}
