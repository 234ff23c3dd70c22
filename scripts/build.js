import { rmSync } from 'node:fs'
import { build } from 'esbuild'
import { buildCommand } from './build-command.js'

rmSync('dist', { recursive: true, force: true })
await buildCommand()

// The library leaves its dependencies outside, so that it shares unified's packages with those who use it.
await build({
  entryPoints: ['src/index.ts'],
  outfile: 'dist/index.mjs',
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
})

// What a site gives to browsers.
await build({
  entryPoints: ['site.css', 'site.js', 'alias.js', 'reload.js', 'icon.svg'].map((name) => `src/site/assets/${name}`),
  outdir: 'dist/assets',
  bundle: true,
  loader: { '.svg': 'copy' },
  logLevel: 'warning',
})
