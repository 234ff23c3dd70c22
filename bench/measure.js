import { spawn, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const BIN = fileURLToPath(new URL('../dist/manwright.js', import.meta.url))

export const manwright = (...args) => [process.execPath, BIN, ...args]

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

/** Wall time. A status above `worst` means that the command did not do its job, so its time says nothing. */
export function seconds([program, ...args], cwd, worst = 1) {
  const start = performance.now()
  const { status, error } = spawnSync(program, args, { cwd, stdio: 'ignore' })
  if (error || status === null || status > worst)
    throw new Error(`${program} ${args[1] ?? ''} failed: ${error?.message ?? status}`)
  return (performance.now() - start) / 1000
}

/** A process may end at any time. */
function fromProc(path, read = readFileSync) {
  try {
    return read(`/proc/${path}`, 'utf8')
  } catch {
    return undefined
  }
}

function residentKilobytes(pid) {
  const own = Number(/VmRSS:\s+(\d+)/.exec(fromProc(`${pid}/status`) ?? '')?.[1] ?? 0)
  const threads = fromProc(`${pid}/task`, readdirSync) ?? []
  const children = threads.flatMap((thread) => fromProc(`${pid}/task/${thread}/children`)?.match(/\d+/g) ?? [])
  return children.reduce((sum, child) => sum + residentKilobytes(child), own)
}

/** Wall time, and the most memory that the command and its children held at once. The memory needs Linux. */
export function cost([program, ...args], cwd) {
  const start = performance.now()
  const child = spawn(program, args, { cwd, stdio: 'ignore' })
  let peak = 0
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentKilobytes(child.pid))
  }, 15)
  return new Promise((resolve) => {
    child.on('close', (status) => {
      clearInterval(sampler)
      resolve({ status, seconds: (performance.now() - start) / 1000, megabytes: peak / 1024 })
    })
  })
}
