import { cpSync, rmSync } from 'node:fs'
import { build } from 'esbuild'
import { buildCommand } from './build-command.js'
import { SOURCE_DIGEST } from './source-digest.js'

rmSync('dist', { recursive: true, force: true })

// The thread that unpacks xz, bzip2 and zstd, which loads its decoders from node_modules.
cpSync('src/input/unpack-worker.mjs', 'dist/unpack-worker.mjs')

// The library leaves its dependencies outside, so that it shares unified's packages with those who use it.
await build({
  entryPoints: ['src/index.ts', 'src/core.ts'],
  outdir: 'dist',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  define: { SOURCE_DIGEST },
  sourcemap: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
})

// What a site gives to browsers.
await build({
  entryPoints: ['site.css', 'site.js', 'alias.js', 'missing.js', 'live.js', 'live.css', 'icon.svg'].map(
    (name) => `src/site/assets/${name}`,
  ),
  outdir: 'dist/assets',
  bundle: true,
  loader: { '.svg': 'copy' },
  logLevel: 'warning',
})

// Last, since it runs the command, which needs the other files.
await buildCommand()
