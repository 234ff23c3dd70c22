import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from '@codemirror/commands'
import { type Diagnostic, nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint'
import { Compartment } from '@codemirror/state'
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view'
import type { Edit, Finding } from '../../core.js'
import type { Language } from '../language.js'
import { theme } from './editor-theme.js'
import { type FindingActions, fixLabel } from './findings.js'
import { colours, GRAMMARS } from './syntax.js'

/** Tab is left to move the focus, so a table's tabs need another key. */
const KEYS = [
  { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
  { key: 'Alt-Enter', run: insertTab },
]

function insertTab(view: EditorView): boolean {
  view.dispatch(view.state.replaceSelection('\t'), { scrollIntoView: true, userEvent: 'input' })
  return true
}

export class Editor {
  private readonly view: EditorView
  private readonly grammar = new Compartment()

  constructor(host: HTMLElement, text: string, onChange: () => void) {
    this.view = new EditorView({
      doc: text,
      // In a shadow root, CodeMirror sets its styles without a <style>, which the site's content policy forbids.
      parent: host.attachShadow({ mode: 'open' }),
      extensions: [
        lineNumbers(),
        highlightActiveLine(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        history(),
        placeholder('Paste a page in man, mdoc or Markdown.'),
        keymap.of([...KEYS, ...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Source of the page', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
        this.grammar.of([]),
        colours,
        theme,
      ],
    })
  }

  get text(): string {
    return this.view.state.doc.toString()
  }

  set language(language: Language) {
    if (this.grammar.get(this.view.state) === GRAMMARS[language]) return
    this.view.dispatch({ effects: this.grammar.reconfigure(GRAMMARS[language]) })
  }

  /** As one step of the undo history. */
  apply(edits: readonly Edit[]): void {
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }))
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') })
  }

  replace(text: string): void {
    this.apply([{ start: 0, end: this.view.state.doc.length, text }])
    this.view.dispatch({ selection: { anchor: 0 }, effects: EditorView.scrollIntoView(0, { yMargin: 20 }) })
  }

  undo(): void {
    undo(this.view)
  }

  underline(findings: readonly Finding[], { fix }: FindingActions): void {
    const diagnostics = findings.map((finding): Diagnostic => {
      const { severity, message, rule } = finding
      const actions = finding.fix ? [{ name: fixLabel(finding), apply: () => fix(finding) }] : []
      return { ...this.rangeOf(finding), severity, message, source: rule, actions }
    })
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics))
  }

  reveal(finding: Finding): void {
    const { from, to } = this.rangeOf(finding)
    const effects = EditorView.scrollIntoView(from, { y: 'nearest', yMargin: 60 })
    this.view.dispatch({ selection: { anchor: from, head: to }, effects })
    this.view.focus()
  }

  private rangeOf({ line, column, endLine, endColumn }: Finding): { from: number; to: number } {
    return { from: this.offsetOf(line, column), to: this.offsetOf(endLine, endColumn) }
  }

  /** The text may have become shorter since the finding was made. */
  private offsetOf(line: number, column: number): number {
    const { doc } = this.view.state
    if (line > doc.lines) return doc.length
    const { from, to } = doc.line(line)
    return Math.min(from + column - 1, to)
  }
}
