// Builds the package when npm installs it from git. Under "npm install --global", as pre-commit runs it, npm's own
// step for fetching the build tools inherits --global, and so leaves the checkout without them.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] })

if (process.env.npm_config_global === 'true' && !existsSync('node_modules/esbuild')) {
  run('npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts --no-audit --no-fund')
}
run('npm run build')
