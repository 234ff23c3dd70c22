/** Joins the controls, the editor and the worker. */
import { counted } from '../common/counted.js'
import { causeOf } from '../common/errors.js'
import type { Finding } from '../core.js'
import { run } from './engine/client.js'
import { type Language, languageOf } from './language.js'
import { type Draft, draftIn, fragmentOf } from './link.js'
import { SAMPLES } from './samples/index.js'
import { keepDraft, keptDraft } from './storage.js'
import { part } from './views/dom.js'
import { Editor } from './views/editor.js'
import { type FindingActions, listFailure, listFindings } from './views/findings.js'
import { clearNotice, tell, warn } from './views/notice.js'
import { showPage } from './views/page.js'

/** The pause in typing after which the text is checked. */
const PAUSE_MS = 120
/** Mail and chat programs may cut a longer link. */
const LONG_LINK = 8000

const presets = part<HTMLSelectElement>('preset')
const kept = keptDraft()
const editor = new Editor(part('editor'), kept?.text ?? SAMPLES.man, changed)

let timer: number | undefined
let isChecking = false

const current = (): Draft => ({ text: editor.text, preset: presets.value })
const isCurrent = ({ text, preset }: Draft) => text === editor.text && preset === presets.value
const undo = () => editor.undo()

function attempt(action: () => Promise<void>): Promise<void> {
  return action().catch((error) => warn(causeOf(error)))
}

function choosePreset(name: string): boolean {
  const isKnown = [...presets.options].some(({ value }) => value === name)
  if (isKnown) presets.value = name
  return isKnown
}

function changed(): void {
  clearNotice()
  // The link in the address bar would be that of an older text.
  if (location.hash) history.replaceState(null, '', location.pathname)
  clearTimeout(timer)
  timer = window.setTimeout(check, PAUSE_MS)
}

/** One check runs at a time. If the text changes meanwhile, its result is dropped and another follows. */
async function check(): Promise<void> {
  if (isChecking) return
  isChecking = true
  const draft = current()
  const language = languageOf(draft.text)
  editor.language = language
  part('language').textContent = language
  const result = await run('check', draft).catch(causeOf)
  isChecking = false
  if (!isCurrent(draft)) return check()
  const actions: FindingActions = {
    reveal: (finding) => editor.reveal(finding),
    fix: (finding) => attempt(() => fixOne(draft, finding)),
  }
  if (typeof result === 'string') {
    editor.underline([], actions)
    return listFailure(result)
  }
  editor.underline(result.findings, actions)
  listFindings(result, actions)
  showPage(result.page)
}

/** Edits fit only the text that they were made for. */
function isStillFor(draft: Draft): boolean {
  if (!isCurrent(draft)) warn('The text has changed in the meantime, so that fix was not made. Try again.')
  return isCurrent(draft)
}

async function fixOne(draft: Draft, { fix, edits, rule, line }: Finding): Promise<void> {
  if (fix === 'safe' && !(await run('isHarmless', draft, edits))) {
    return warn('This fix was not made: here it could change what readers see.')
  }
  if (!isStillFor(draft)) return
  editor.apply(edits)
  tell(`Fixed ${rule} in line ${line}.`, undo)
}

async function fixAll(unsafe: boolean): Promise<void> {
  const draft = current()
  const { edits, fixed, left } = await run('fixAll', draft, unsafe)
  if (!isStillFor(draft)) return
  const risky = left.filter(({ fix }) => fix === 'unsafe').length
  const rest = risky > 0 ? ` “Fix unsafe too” would mend ${risky}${fixed > 0 ? ' more' : ''}.` : ''
  if (fixed === 0) return tell(`There is nothing to fix${unsafe ? '' : ' safely'}.${rest}`)
  editor.apply(edits)
  const effect = unsafe ? 'Read the page over, since it may have changed.' : 'The page reads as before.'
  tell(`Fixed ${counted(fixed, 'finding')}. ${effect}${rest}`, undo)
}

async function share(): Promise<void> {
  history.replaceState(null, '', await fragmentOf(current()))
  const { href } = location
  const caution =
    href.length > LONG_LINK ? ` It has ${counted(href.length, 'character')}; some programs may cut it.` : ''
  try {
    await navigator.clipboard.writeText(href)
    tell(`Link copied. The text is in the link itself, and on no server.${caution}`)
  } catch {
    // There is no clipboard over plain HTTP, or without permission.
    tell(`The link is in the address bar; copy it from there.${caution}`)
  }
}

async function openLink(): Promise<void> {
  const { hash } = location
  if (!hash) return
  const { text, preset } = await draftIn(hash)
  const isKnown = choosePreset(preset)
  editor.replace(text)
  history.replaceState(null, '', hash)
  if (!isKnown) warn(`This link asks for a preset that this version lacks, so “${presets.value}” is used.`)
}

function openSample(language: Language): void {
  editor.replace(SAMPLES[language])
  tell(`This is the ${language} sample, with a few faults to find.`, undo)
}

for (const language of Object.keys(SAMPLES) as Language[]) part(language).onclick = () => openSample(language)
presets.onchange = changed
part('fix').onclick = () => attempt(() => fixAll(false))
part('fix-unsafe').onclick = () => attempt(() => fixAll(true))
part('share').onclick = () => attempt(share)
addEventListener('hashchange', () => attempt(openLink))
addEventListener('pagehide', () => keepDraft(current()))
// A phone may drop a hidden tab without another word.
document.addEventListener('visibilitychange', () => keepDraft(current()))

if (kept) choosePreset(kept.preset)
attempt(openLink).then(check)
