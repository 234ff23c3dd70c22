import { defineConfig } from 'vitest/config'

const project = (name, include, exclude = []) => ({
  test: { name, include, exclude, testTimeout: 120_000, hookTimeout: 120_000 },
})

export default defineConfig({
  test: {
    globalSetup: 'test/support/build.js',
    projects: [
      project('unit', ['test/**/*.test.js'], ['**/*.{groff,browser,install}.test.js']),
      project('groff', ['test/**/*.groff.test.js']),
      project('install', ['test/**/*.install.test.js']),
      project('browser', ['test/**/*.browser.test.js']),
    ],
  },
})
