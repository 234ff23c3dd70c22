/** How to call manwright, for the commands that messages suggest. A project's own copy is not on the PATH. */
export const MANWRIGHT = `${runner()}manwright`

function runner(): string {
  if (process.versions.pnp) return 'yarn '
  if (process.versions.bun) return 'bunx '
  return process.argv[1]?.includes('/node_modules/.bin/') ? 'npx ' : ''
}
