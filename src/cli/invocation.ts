/** How to call manwright, for the commands that messages suggest. A project's own copy is not on the PATH. */
export const MANWRIGHT = process.argv[1]?.includes('/node_modules/.bin/') ? 'npx manwright' : 'manwright'
