/** What must hold of any page at all. */
import { fix, lint, parse, render } from 'manwright'

const SETTINGS = { preset: 'man-pages', hints: true, includeGenerated: true }
const CONTROL_CHARACTER = /[\0-\x08\x0b-\x1f\x7f-\x9f]/
const ACTIVE_MARKUP = /(?<!="[^"]*)<script|href="\s*javascript:/i

/** The words of a page, found without the comparison that the fixer itself relies on. */
const wordsShown = (text, name) =>
  render(parse(text, { name }), { to: 'text', width: 1000 })
    .match(/[\p{L}\p{N}]+/gu)
    ?.join(' ')

/** Throws at the first promise that is broken. Returns the safely fixed page. */
export function check(text, name) {
  const document = parse(text, { name })
  if (CONTROL_CHARACTER.test(render(document, { to: 'text' })))
    throw new Error('a control character reaches the terminal')
  if (ACTIVE_MARKUP.test(render(document, { to: 'html' }))) throw new Error('markup of the page reaches the HTML')
  parse(render(document, { to: 'markdown' }), { name: 'tea.1.md' })
  parse(render(document, { to: 'man' }))

  const options = { name, ...SETTINGS }
  const limited = document.problems.some(({ kind }) => kind === 'limit')
  const failure = lint(text, options).find(({ rule }) => rule === 'incomplete')
  if (failure && !limited) throw new Error(failure.message)

  fix(text, { ...options, unsafe: true })
  const fixed = fix(text, options).text
  if (fixed === text) return fixed
  if (fix(fixed, options).text !== fixed) throw new Error('a second fix changes the page again')
  if (wordsShown(fixed, name) !== wordsShown(text, name)) throw new Error('a safe fix changes the words')
  return fixed
}
