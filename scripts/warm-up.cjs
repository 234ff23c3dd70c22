/** Runs the built command with these arguments, and then saves all that V8 has compiled of it. */
process.on('exit', require('../dist/manwright.js').saveCompiledCode)
