/** The CI file for the forge that a project is on. */
import { spawnSync } from 'node:child_process'
import type { Tree } from './tree.js'

export interface CiFile {
  forge: string
  path: string
  /** The file is there already, so the text is to be added to it. */
  exists: boolean
  text: string
}

interface Forge {
  name: string
  path: string
  /** Its files in a tree, and its hosts in a remote's URL. */
  files: RegExp
  hosts: RegExp
  /** `packages` are Debian's. */
  lines(packages: readonly string[]): string[]
}

const LINT = 'npx --no -- manwright lint'
const installing = (packages: readonly string[], prefix: string, sudo = '') =>
  packages.length > 0 ? [`${prefix}${sudo}apt-get update && ${sudo}apt-get install -y ${packages.join(' ')}`] : []

const workflow = (runner: string[], steps: string[]) => [
  'on: [push, pull_request]',
  ...runner,
  '    steps:',
  '      - uses: actions/checkout@v4',
  ...steps.map((step) => `      - run: ${step}`),
]

const FORGES: readonly Forge[] = [
  {
    name: 'GitHub',
    path: '.github/workflows/manual.yml',
    files: /^\.github\//,
    hosts: /\bgithub\b/,
    lines: (packages) =>
      workflow(
        ['permissions:', '  contents: read', 'jobs:', '  manual:', '    runs-on: ubuntu-latest'],
        [...installing(packages, '', 'sudo '), 'npm ci', `${LINT} --format github`],
      ),
  },
  {
    name: 'GitLab',
    path: '.gitlab-ci.yml',
    files: /^\.gitlab(?:-ci\.yml$|\/)/,
    hosts: /\bgitlab\b|\bsalsa\.debian\b|\binvent\.kde\b/,
    lines: (packages) => [
      'manual:',
      '  image: node:20',
      '  script:',
      ...installing(packages, '    - '),
      '    - npm ci',
      `    - ${LINT} --format gitlab > gl-code-quality-report.json || true`,
      `    - ${LINT}`,
      '  artifacts:',
      '    when: always',
      '    reports:',
      '      codequality: gl-code-quality-report.json',
    ],
  },
  {
    name: 'Forgejo',
    path: '.forgejo/workflows/manual.yml',
    files: /^\.(?:forgejo|gitea)\//,
    hosts: /\b(?:codeberg|forgejo|gitea)\b/,
    lines: (packages) =>
      workflow(
        ['jobs:', '  manual:', '    runs-on: docker', '    container:', '      image: node:20'],
        [...installing(packages, ''), 'npm ci', LINT],
      ),
  },
  {
    name: 'SourceHut',
    path: '.builds/manual.yml',
    files: /^\.build(?:s\/|\.yml$)/,
    hosts: /\bsr\.ht\b/,
    lines: (packages) => [
      'image: debian/stable',
      `packages: [${['npm', ...packages].join(', ')}]`,
      'tasks:',
      '  - manual: |',
      '      cd */',
      '      npm ci',
      `      ${LINT}`,
    ],
  },
]

function remoteHost(folder: string): string {
  const { stdout } = spawnSync('git', ['config', '--get', 'remote.origin.url'], { cwd: folder, encoding: 'utf8' })
  return /^(?:\w+:\/\/)?(?:[^@/]*@)?([\w.-]+)/.exec(stdout ?? '')?.[1] ?? ''
}

/** The remote tells best, since many projects keep the files of a mirror's forge too. */
export function ciFileFor(folder: string, { files }: Tree, packages: readonly string[]): CiFile | undefined {
  const host = remoteHost(folder)
  const paths = [...files].filter((path) => path.startsWith('.'))
  const forge =
    FORGES.find(({ hosts }) => hosts.test(host)) ??
    FORGES.find((each) =>
      paths.some((path) => each.files.test(path) && /\.ya?ml$/.test(path) && !path.includes('ISSUE_TEMPLATE')),
    )
  return (
    forge && {
      forge: forge.name,
      path: forge.path,
      exists: files.has(forge.path),
      text: forge.lines(packages).join('\n'),
    }
  )
}
