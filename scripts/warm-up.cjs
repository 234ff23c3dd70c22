/** Runs the built command with these arguments, and then saves all that V8 has compiled of it. */
const { writeFileSync } = require('node:fs')
const { compiledFile, script } = require('../dist/manwright.js')

process.on('exit', () => writeFileSync(compiledFile, script.createCachedData()))
