/** A whole, clean page with `body` as its DESCRIPTION, which starts on line 5. */
export function manPage(body, name = 'tea', section = '1') {
  const head = `.TH ${name} ${section} 2026-01-05\n.SH NAME\n${name} \\- brew a pot\n`
  return `${head}.SH DESCRIPTION\n${body}\n`
}

/** The same in mdoc, where the DESCRIPTION starts on line 8. */
export function mdocPage(body) {
  return `.Dd January 5, 2026\n.Dt TEA 1\n.Os\n.Sh NAME\n.Nm tea\n.Nd brew a pot\n.Sh DESCRIPTION\n${body}\n`
}

/** The same in Markdown, where the DESCRIPTION starts on line 7. */
export function markdownPage(body) {
  return `# NAME\n\ntea - brew a pot\n\n# DESCRIPTION\n\n${body}\n`
}
