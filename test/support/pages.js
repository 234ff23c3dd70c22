/** A whole, clean page with `body` as its DESCRIPTION, which starts on line 5. */
export function manPage(body, name = 'tea', section = '1') {
  const head = `.TH ${name} ${section} 2026-01-05\n.SH NAME\n${name} \\- brew a pot\n`
  return `${head}.SH DESCRIPTION\n${body}\n`
}
