import { EditorView } from '@codemirror/view'

/** In place of CodeMirror's own underlines, which are images that the site's content policy forbids. */
const marksFor = (severity: string) => ({
  [`.cm-lintRange-${severity}`]: {
    background: `color-mix(in srgb, var(--${severity}) 10%, transparent)`,
    textDecoration: `underline wavy var(--${severity}) 1px`,
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '0.25em',
  },
  [`.cm-lintPoint-${severity}:after`]: { borderBottomColor: `var(--${severity})` },
  [`.cm-diagnostic-${severity}`]: { borderLeft: `3px solid var(--${severity})` },
})

export const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-code)', lineHeight: '1.6', scrollbarWidth: 'thin' },
  '.cm-content': { padding: '0.75rem 0', caretColor: 'var(--strong)' },
  '.cm-line': { padding: '0 0.75rem 0 0.5rem' },
  '.cm-gutters': { border: 'none', background: 'var(--background)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.6rem', padding: '0 0.5rem' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter': { background: 'var(--surface)' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-specialChar': { color: 'var(--error)' },
  '.cm-tooltip': {
    maxWidth: 'min(30rem, 100vw - 1rem)',
    overflow: 'hidden',
    border: '1px solid var(--line)',
    borderRadius: '6px',
    background: 'var(--background)',
    boxShadow: 'var(--shadow)',
  },
  '.cm-diagnostic': { padding: '0.5rem 0.75rem', fontSize: '0.875rem' },
  '.cm-diagnosticSource': { color: 'var(--muted)', fontSize: '0.8125rem', opacity: '1' },
  '.cm-diagnosticAction': { padding: '0.1rem 0.6rem', background: 'var(--accent)', color: 'var(--background)' },
  ...marksFor('error'),
  ...marksFor('warning'),
  ...marksFor('hint'),
})
