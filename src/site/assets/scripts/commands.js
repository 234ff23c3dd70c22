/** What can be typed of an example that shows a session at a shell. */

/** `$`, `%` or `#`, perhaps after a name or a place, as in `sh1#`, `me@host:~$` and `[me@host tmp]$`. */
const PROMPT = /^(?:\(\S+\) )?(\[[^\]]+\]|[A-Za-z~/][\w@:~/.-]*)?([$%#])(?: +|$)/
/** A comment is a sentence; a command starts with a program's name, and has an option, a path or a pipe. */
const COMMAND = /^(?:\.\/|[a-z/][\w./-]*(?: (?:.* )?(?:--?\w|\.?\/\w|[|>] )))/
const BARE_COMMAND = /^# (?!(?:include|define|undef|if|ifn?def|pragma)\b)[a-z].*[^.:]$/
/** As a program in the background prints it, after the prompt. */
const MESSAGE = /^[A-Z][a-z]+:? [a-z]/
const HERE_DOCUMENT = /<<-? ?['"\\]?(\w+)/
const GOES_ON = /(?:\\|\||&&)$/

/** `#` and `%` also start comments. Pages that set what is typed in bold leave no doubt. */
function promptOf({ text, hasBold }, isSession) {
  const [prompt, place, sign] = PROMPT.exec(text) ?? []
  if (!prompt) return undefined
  const rest = text.slice(prompt.length)
  const isSure = sign === '$' || hasBold || (place && (sign === '#' || place.includes('@')))
  return isSure || (!place && (COMMAND.test(rest) || isSession(sign))) ? prompt : undefined
}

/** Lines are `{ text, hasBold }`, without their common indent. Undefined if they are no session. */
export function commandsIn(lines) {
  const filled = lines.filter(({ text }) => text.trim())
  // A script or a configuration file may have a comment that reads like a command.
  // But no example is made of comments alone.
  const opensWith = (sign) =>
    filled[0]?.text.startsWith(`${sign} `) &&
    (COMMAND.test(filled[0].text.slice(2)) || filled.every(({ text }) => BARE_COMMAND.test(text)))
  const isSession = (sign) => (sign === '%' ? /^% [a-z./]/.test(filled[0]?.text) : opensWith(sign))
  const prompts = lines.map((line) => promptOf(line, isSession))
  const isRootOnly = prompts.every((prompt, index) => !prompt || (prompt.startsWith('#') && !lines[index].hasBold))
  if (isRootOnly && !(opensWith('#') && filled.every(({ text }) => !/^[\w.-]+ ?=|^\[/.test(text)))) return undefined

  const typesInBold = lines.some(({ hasBold }) => hasBold)
  const typed = []
  let ending
  let goesOn = false
  for (const [index, { text, hasBold }] of lines.entries()) {
    const isMore = ending !== undefined || goesOn || (typed.at(-1)?.index === index - 1 && /^> /.test(text))
    if (!isMore && !prompts[index]) continue
    const command = isMore ? text.replace(/^>(?: |$)/, '') : text.slice(prompts[index].length)
    if (!isMore && typesInBold && !hasBold && MESSAGE.test(command)) continue
    if (isMore || command) typed.push({ index, command })
    if (ending === undefined) ending = HERE_DOCUMENT.exec(command)?.[1]
    else if (command.trim() === ending) ending = undefined
    goesOn = GOES_ON.test(command.trimEnd())
  }
  return typed.length > 0 ? typed.map(({ command }) => command).join('\n') : undefined
}
