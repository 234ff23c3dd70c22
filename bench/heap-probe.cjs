// Loaded into a server with --expose-gc: on SIGUSR2, it says how much memory is still in use.
process.on('SIGUSR2', () => {
  globalThis.gc()
  process.stderr.write(`${JSON.stringify(process.memoryUsage())}\n`)
})
