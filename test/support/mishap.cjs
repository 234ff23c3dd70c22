/**
 * Loaded into manwright with `node --require`. It numbers the steps that write, and lets the MISHAP happen at one:
 * `{ step, kind: 'kill' | 'fail' }`, or `{ before, command }` to run a shell command before the step of that name.
 */
const childProcess = require('node:child_process')
const fs = require('node:fs')
const { syncBuiltinESMExports } = require('node:module')

const mishap = JSON.parse(process.env.MISHAP)
const { writeFileSync, writeSync } = fs
let count = 0

function step(name, startWriting) {
  if (name === mishap.before) childProcess.execSync(mishap.command)
  if (++count !== mishap.step) return
  writeSync(2, `mishap at ${name}\n`)
  startWriting?.()
  if (mishap.kind === 'kill') process.kill(process.pid, 'SIGKILL')
  throw Object.assign(new Error('no space left'), { code: 'ENOSPC' })
}

for (const name of ['writeFileSync', 'chmodSync', 'renameSync', 'linkSync', 'symlinkSync']) {
  const original = fs[name]
  fs[name] = (...args) => {
    const [path, content] = args
    step(name, name === 'writeFileSync' ? () => writeFileSync(path, content.slice(0, content.length / 2)) : undefined)
    return original(...args)
  }
}

const { spawnSync } = childProcess
childProcess.spawnSync = (program, args, options) => {
  const reads = /^(?:rev-parse|config|diff-index|cat-file|check-attr|ls-files)$/.test(args[0])
  if (!reads) step(`git ${args[0]}`)
  return spawnSync(program, args, options)
}

syncBuiltinESMExports()
