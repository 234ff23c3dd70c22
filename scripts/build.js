import { rmSync } from 'node:fs'
import { build } from 'esbuild'

rmSync('dist', { recursive: true, force: true })
await build({
  entryPoints: { manwright: 'src/cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['pagefind'],
  banner: {
    js: "import{createRequire as __require_from}from'node:module';const require=__require_from(import.meta.url);",
  },
  logLevel: 'warning',
})

// The library leaves its dependencies outside, so that it shares unified's packages with those who use it.
await build({
  entryPoints: ['src/index.ts'],
  outdir: 'dist',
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
