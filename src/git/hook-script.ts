/**
 * The installed hook is a stored format. It asks one thing of later releases, `manwright hook run`, and they know it
 * by its second line.
 */
export const HOOK_FORMAT = 1
export const HOOK_NAME = 'pre-commit'
/** The hook that was there before ours. It stays in the same folder, so its relative links and paths still work. */
export const EARLIER_HOOK_NAME = 'pre-commit.before-manwright'

const MARK = '# manwright hook, format '

/** The format of a hook that manwright wrote, or undefined for any other. */
export function formatOf(script: string): number | undefined {
  const line = script.split('\n', 2)[1]
  return line?.startsWith(MARK) ? Number.parseInt(line.slice(MARK.length), 10) : undefined
}

export interface Installation {
  node: string
  program: string
  /** The folder of the package that has manwright through Yarn's Plug'n'Play, where only Yarn can start it. */
  yarnPackage: string | undefined
  /** The earlier hook's text, if there is one. */
  earlier: string | undefined
}

export function hookScript({ node, program, yarnPackage, earlier }: Installation): string {
  return `#!/bin/sh
${MARK}${HOOK_FORMAT}
# Written by "manwright hook install", which replaces any edits. "manwright hook uninstall" removes it.
node=${quoted(node)}
program=${quoted(program)}
yarn_package=${quoted(yarnPackage ?? '')}
earlier=\${0%/*}/${EARLIER_HOOK_NAME}

if [ -x "$earlier" ]; then
  ${earlierCommand(earlier)} "$@" || exit
fi

# Start Node only if a staged file is named like a page, or if a configuration makes pages of other files.
(
  unset GIT_LITERAL_PATHSPECS GIT_NOGLOB_PATHSPECS
  git diff --cached --quiet --no-ext-diff --no-textconv --no-renames --diff-filter=AMT -- \\
    ${PAGE_PATTERNS.map((pattern) => quoted(`:(glob)**/${pattern}`)).join(' ')} || exit
  keys='"(converters|fragments)"'
  [ -f manwright.config.json ] && git grep -Eq --no-index "$keys" -- manwright.config.json && exit 1
  ! git grep -Eq "$keys" -- ':(glob)**/manwright.config.json'
) && exit

# Graphical clients often give hooks a PATH without Node.
[ -x "$node" ] && PATH=$(cd "\${node%/*}" && pwd):$PATH
if [ -x "$node" ] || command -v node >/dev/null; then
  [ -x "$node" ] || node=node
  # That file asks for "node" by name, which a machine with only Bun lacks.
  [ -x node_modules/.bin/manwright ] && command -v node >/dev/null && exec node_modules/.bin/manwright hook run
  [ -d "$yarn_package" ] && command -v yarn >/dev/null && exec yarn --cwd "$yarn_package" run -B manwright hook run
  [ -f "$program" ] && exec "$node" "$program" hook run
  command -v manwright >/dev/null && exec manwright hook run
  missing="manwright (last seen at $program)"
  [ -d "$yarn_package" ] && missing="yarn, which runs the manwright of $yarn_package"
else
  missing="Node.js (last seen at $node)"
fi

hook=$(cd "\${0%/*}" && pwd)/\${0##*/}
remove="rm \\"$hook\\""
if [ -e "$earlier" ] || [ -h "$earlier" ]; then
  remove="mv \\"\${hook%/*}/${EARLIER_HOOK_NAME}\\" \\"$hook\\""
fi
printf '%s\\n' >&2 \\
  "manwright: commit stopped: the hook cannot find $missing." \\
  "  To mend the hook, install it again and run: manwright hook install" \\
  "  To remove the hook, run: $remove" \\
  "  To commit once without it: git commit --no-verify"
exit 1
`
}

/** Wider than the names of pages: `hook run` decides. */
const PAGE_PATTERNS = ['*.[0-9n]', '*.[0-9][!0-9]*', '*.n.*', '*.man', '*.man.in', '*.mdoc', '*.mdoc.in']

/**
 * Some hook managers install one shell script under every hook's name, and have it look at that name. Such a script
 * is sourced, which lets it see the name that it had.
 */
function earlierCommand(script = ''): string {
  const shell = /^#![ \t]*((?:\S*\/env +|\S*\/)(?:ba|da|k)?sh(?: +-[aeuvx]+)*)[ \t]*\n/.exec(script)?.[1]
  if (!shell || !/basename[ "'-]+\$\{?0|\$\{0##|\/husky\.sh"|\)\/h"/.test(script)) return '"$earlier"'
  return `earlier=$earlier ${shell.split(/ +/).map(quoted).join(' ')} -c '. "$earlier"' "$0"`
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`
}
