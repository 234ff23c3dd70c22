import { readFileSync } from 'node:fs'

/** A file for browsers. The build puts them in `assets/` beside its bundles, as they stand beside this file. */
export const readAsset = (name: string): Buffer => readFileSync(new URL(`assets/${name}`, import.meta.url))
