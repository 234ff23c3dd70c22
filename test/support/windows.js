/** Stand-ins for Node's modules that show a temporary folder as the drive C:, with Windows' paths. */
import { win32 } from 'node:path/posix'

/** `root` is the real folder behind the drive. */
export const drive = { root: '' }

const toReal = (path) =>
  typeof path === 'string' ? drive.root + win32.resolve(path).slice(2).replaceAll('\\', '/') : path
const toShown = (path) => win32.normalize(`C:/${path.slice(drive.root.length)}`)

export const windowsPath = () => ({ ...win32, default: win32 })

const TWO_PATHS = ['renameSync', 'linkSync', 'copyFileSync']

export function windowsFs(fs) {
  const mapped =
    (name) =>
    (first, second, ...rest) =>
      fs[name](toReal(first), TWO_PATHS.includes(name) ? toReal(second) : second, ...rest)
  const all = Object.keys(fs).filter((name) => name.endsWith('Sync'))
  const realpathSync = (path) => toShown(fs.realpathSync(toReal(path)))
  return {
    ...fs,
    ...Object.fromEntries(all.map((name) => [name, mapped(name)])),
    realpathSync: Object.assign(realpathSync, { native: realpathSync }),
  }
}

/** Git for Windows prints paths as `C:/work`. */
export function windowsProcesses(processes) {
  function real({ cwd, env = {}, ...options }) {
    const folders = { GIT_DIR: toReal(env.GIT_DIR), GIT_WORK_TREE: toReal(env.GIT_WORK_TREE) }
    return { ...options, cwd: toReal(cwd), env: { ...env, ...folders } }
  }
  function spawnSync(program, args, options) {
    const result = processes.spawnSync(program, args, real(options))
    return args[0] === 'rev-parse' ? { ...result, stdout: `${result.stdout}`.replaceAll(drive.root, 'C:') } : result
  }
  return { ...processes, spawnSync, spawn: (program, args, options) => processes.spawn(program, args, real(options)) }
}
