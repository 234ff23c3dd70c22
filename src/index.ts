/** The library. All that is exported here is a promise; docs/library.md describes it. */
export * from './core.js'
export { type FileFinding, type FixReport, type LintReport, openProject, type Project } from './project/index.js'
export type { ProjectOptions } from './project/options.js'
export { buildSite, type Layout, type SiteOptions, type SiteResult } from './site/index.js'
export { manRehype, manRemark, remarkMan } from './unified/bridges.js'
export { manLint } from './unified/lint.js'
export { manParse, manStringify } from './unified/syntax.js'
