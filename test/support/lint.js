import { findPreset } from '../../rules/presets.js'
import { fixPage } from '../../src/fix/fix.js'
import { lintPage } from '../../src/lint/lint.js'
import { setupFor } from '../../src/lint/setup.js'
import { parseRoff } from '../../src/parse.js'

function prepare(text, { name = 'tea.1', preset = 'man-pages', parse = parseRoff, manual, ...choices }) {
  return [{ name, text, parse, manual }, setupFor(findPreset(preset), choices)]
}

/** `settings` holds the choices of `setupFor`, and may give the page's name, preset, parser and manual. */
export function lint(text, settings = {}) {
  return lintPage(...prepare(text, settings))
}

export function fix(text, { unsafe, lines, leave, ...settings } = {}) {
  return fixPage(...prepare(text, settings), { unsafe, lines, leave })
}
