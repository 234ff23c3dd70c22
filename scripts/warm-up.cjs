/** Runs the built command with these arguments, and then saves all that V8 has compiled of it. */

// V8 turns down code that was saved under other flags than those it starts with.
require('node:v8').setFlagsFromString = () => {}

process.on('exit', require('../dist/manwright.js').saveCompiledCode)
