/** Rules that move line ends wherever they can, as a careless user's rule would. Only the engine holds them back. */

const rule = (id, check) => ({ id, severity: 'warning', summary: id, languages: ['man', 'mdoc', 'markdown'], check })

/** Reports each match of `pattern` in the source, with `replacement` as its safe fix. */
export const replacing = (pattern, replacement) =>
  rule('replace', (page, report) => {
    for (const { 0: found, index } of page.text.matchAll(pattern)) {
      report({ start: index, end: index + found.length }, 'Replace this', { safe: replacement })
    }
  })

/** Asks the prose view for a line end at every gap that `pattern` finds in the running text. */
export const wrapping = (pattern) =>
  rule('wrap', ({ prose }, report) => {
    for (const { 0: found, index } of prose.text.matchAll(pattern)) {
      const safe = prose.breakLine(index, index + found.length)
      if (safe) report(prose.span(index, index + found.length), 'Wrap here', { safe })
    }
  })
