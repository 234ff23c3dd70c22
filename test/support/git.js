import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { folderWith, manwright } from './cli.js'

// From here on, neither this process nor its children see the machine's git configuration or an outer repository.
for (const name of Object.keys(process.env)) if (/^GIT_|^PRE_COMMIT/.test(name)) delete process.env[name]
Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_ATTR_NOSYSTEM: '1',
  XDG_CONFIG_HOME: '/dev/null',
  GIT_AUTHOR_NAME: 'Author',
  GIT_AUTHOR_EMAIL: 'author@example.org',
  GIT_COMMITTER_NAME: 'Author',
  GIT_COMMITTER_EMAIL: 'author@example.org',
  LC_ALL: 'C',
})

/** Ways to work in a folder of a checkout. */
export function checkoutAt(folder) {
  const path = (name) => join(folder, name)

  function tryGit(args, { env, ...options } = {}) {
    return spawnSync('git', args, { cwd: folder, encoding: 'utf8', env: { ...process.env, ...env }, ...options })
  }

  function git(...args) {
    const { status, stdout, stderr } = tryGit(args)
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}${stdout}`)
    return stdout
  }

  function write(files, options) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(path(name)), { recursive: true })
      writeFileSync(path(name), content, options)
    }
  }

  function stage(files) {
    write(files)
    git('add', '--', ...Object.keys(files))
  }

  return {
    folder,
    path,
    git,
    tryGit,
    write,
    stage,
    /** Commits files past any hook. */
    record(files, env) {
      stage(files)
      const { status, stderr } = tryGit(['commit', '--no-verify', '-m', 'Record'], { env })
      if (status !== 0) throw new Error(stderr)
    },
    commit: (...args) => tryGit(['commit', '-m', 'Change', ...args]),
    manwright: (...args) => manwright(args, { cwd: folder }),
    working: (name, encoding = 'utf8') => readFileSync(path(name), encoding),
    staged: (name, encoding = 'utf8') => tryGit(['cat-file', 'blob', `:0:${name}`], { encoding }).stdout,
    committed: (name, encoding = 'utf8') => tryGit(['cat-file', 'blob', `HEAD:${name}`], { encoding }).stdout,
    status: () => git('status', '--porcelain'),
  }
}

/** A new repository on the branch `main`, with one commit if files are given. */
export function repositoryWith(files, ...initOptions) {
  const checkout = checkoutAt(folderWith())
  checkout.git('init', '--initial-branch=main', '--template=', ...initOptions)
  if (files) checkout.record(files)
  return checkout
}

/** A clone of one branch with only its last commit, as CI services make. */
export function shallowCloneOf(origin, branch = 'main') {
  const clone = checkoutAt(folderWith())
  clone.git('clone', '--template=', '--depth=1', `--branch=${branch}`, `file://${origin.folder}`, '.')
  return clone
}
