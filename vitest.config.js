import { defineConfig } from 'vitest/config'

const project = (name, include, more) => ({
  test: { name, include, testTimeout: 120_000, hookTimeout: 120_000, ...more },
})

const withBundle = { globalSetup: 'test/support/build.js' }

export default defineConfig({
  test: {
    coverage: { include: ['{src,rules}/**/*.ts'], reporter: ['text-summary', 'html'], reportOnFailure: true },
    projects: [
      project('rules', ['test/rules/**/*.test.js'], { exclude: ['**/*.groff.test.js'] }),
      project('unit', ['test/**/*.test.js'], {
        ...withBundle,
        exclude: ['test/rules/**', '**/*.{groff,converters,compiler,editor,browser,tools,install}.test.js'],
      }),
      project('groff', ['test/**/*.groff.test.js'], withBundle),
      project('converters', ['test/**/*.converters.test.js'], withBundle),
      project('compiler', ['test/**/*.compiler.test.js'], withBundle),
      project('editor', ['test/**/*.editor.test.js'], withBundle),
      project('tools', ['test/**/*.tools.test.js'], withBundle),
      project('install', ['test/**/*.install.test.js'], withBundle),
      project('browser', ['test/**/*.browser.test.js'], withBundle),
    ],
  },
})
