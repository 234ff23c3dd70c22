import { describe, expect, test } from 'vitest'
import { excerpt } from '../../../src/cli/reporters/excerpt.js'

const TEXT = '.TH tea 1\nBoil it. Pour it.\n'
const FINDING = {
  start: 18,
  end: 19,
  line: 2,
  column: 9,
  endLine: 2,
  endColumn: 10,
  rule: 'one-sentence',
  severity: 'warning',
  message: 'Start a new line',
  fix: { safety: 'safe', edits: [{ start: 18, end: 19, text: '\n' }] },
}
const RULE = { id: 'one-sentence', severity: 'warning', summary: 'One a line.', examples: [{ bad: 'A. B.' }] }
const TOTALS = {
  pages: 1200,
  error: 0,
  warning: 2,
  hint: 1,
  safe: 1,
  unsafe: 2,
  generated: 0,
  known: 0,
  failures: [],
  fixCommand: 'manwright fix',
}

const pageWith = (changes, name = 'tea.1', text = TEXT) => ({
  name,
  findings: [{ ...FINDING, ...changes }],
  text: () => text,
})

async function output(format, pages, totals = {}, options = {}) {
  const { createReporter } = await import(`../../../src/cli/reporters/${format}.ts`)
  const reporter = createReporter({ color: false, columns: 80, version: '1.2.3', ruleOf: () => RULE, ...options })
  return pages.flatMap((page) => [...reporter.page(page)]).join('') + reporter.end({ ...TOTALS, ...totals })
}

test('pretty', async () => {
  expect(await output('pretty', [pageWith()])).toBe(`tea.1:2:9: warning [one-sentence] (safe fix)
  Start a new line
    2 | Boil it. Pour it.
      |         ^

Checked 1,200 pages: 2 warnings, 1 hint.
"manwright fix" would mend 1, and 2 more with --unsafe.
`)
})

test('pretty breaks a long message between words', async () => {
  const text = await output('pretty', [pageWith({ message: `${'Pour the tea. '.repeat(6)}Drink.` })])
  expect(text).toContain('Pour the\n  tea. Drink.\n')
})

test('pretty breaks a long heading after the place, but only for a terminal', async () => {
  const pages = [pageWith({}, `${'docs/'.repeat(10)}tea.1`)]
  expect(await output('pretty', pages)).toContain('tea.1:2:9:\n  warning [one-sentence] (safe fix)\n')
  expect(await output('pretty', pages, {}, { columns: undefined })).toContain('tea.1:2:9: warning [one-sentence]')
})

test('pretty gives a long command a line of its own', async () => {
  const fixCommand = 'manwright fix --rule sentence-per-line --since origin/main'
  expect(await output('pretty', [], { fixCommand })).toContain(`\n"${fixCommand}"\nwould mend 1,`)
})

test('gnu', async () => {
  expect(await output('gnu', [pageWith()])).toBe('tea.1:2:9: warning: Start a new line [one-sentence]\n')
})

test('json', async () => {
  const { start: _start, end: _end, ...shown } = FINDING
  expect(JSON.parse(await output('json', []))).toEqual([])
  expect(JSON.parse(await output('json', [pageWith(), pageWith({ fix: undefined }, 'pot.1')]))).toEqual([
    { ...shown, file: 'tea.1', fix: 'safe' },
    { ...shown, file: 'pot.1', fix: null },
  ])
})

test('github escapes what would end a property or a command', async () => {
  const page = pageWith({ severity: 'hint', message: '100%\r\n::error::x' }, 'a,b:c.1')
  expect(await output('github', [page])).toBe(
    '::notice file=a%2Cb%3Ac.1,line=2,endLine=2,col=9,endColumn=10,title=manwright (one-sentence)' +
      '::a,b:c.1:2:9: 100%25%0D%0A::error::x\n',
  )
})

describe('sarif', () => {
  test('a result has its place, its fix and its rule', async () => {
    const { version, runs } = JSON.parse(await output('sarif', [pageWith({}, 'my man/tea#.1'), pageWith()]))
    const artifactLocation = { uri: 'my%20man/tea%23.1' }
    const region = { startLine: 2, startColumn: 9, endLine: 2, endColumn: 10 }
    const replacements = [{ deletedRegion: region, insertedContent: { text: '\n' } }]
    expect(version).toBe('2.1.0')
    expect(runs[0].results[0]).toMatchObject({
      ruleId: 'one-sentence',
      ruleIndex: 0,
      level: 'warning',
      locations: [{ physicalLocation: { artifactLocation, region } }],
      fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }],
    })
    expect(runs[0].tool.driver.rules).toMatchObject([
      { id: 'one-sentence', help: { text: expect.stringContaining('A. B.') } },
    ])
  })

  test('braces are doubled in messages, and not in the text of a fix', async () => {
    const fix = { safety: 'safe', edits: [{ start: 0, end: 1, text: '\\{' }] }
    const log = await output('sarif', [pageWith({ message: 'Close {0}', fix })], { failures: ['no }'] })
    const [{ results, invocations }] = JSON.parse(log).runs
    expect(results[0].message.text).toBe('Close {{0}}')
    expect(results[0].fixes[0].artifactChanges[0].replacements[0].insertedContent.text).toBe('\\{')
    expect(invocations[0].toolExecutionNotifications[0].message.text).toBe('no }}')
  })

  test('a run without results still tells of pages that it could not read', async () => {
    const [run] = JSON.parse(await output('sarif', [], { failures: ['x.1: cannot read'] })).runs
    const toolExecutionNotifications = [{ message: { text: 'x.1: cannot read' } }]
    expect(run).toMatchObject({
      results: [],
      invocations: [{ executionSuccessful: false, toolExecutionNotifications }],
    })
  })
})

test.each(['pretty', 'gnu', 'json', 'sarif', 'github', 'gitlab'])(
  '%s lets no control character through',
  async (format) => {
    const noise = '\x1b[2J\x9b2J\x07\u202e'
    const text = await output(format, [pageWith({ message: noise }, `${noise}.1`, `\n${noise}\n`)])
    expect(text).not.toMatch(/[\x1b\x9b\x07\u202e]/)
  },
)

describe('the carets stand under the finding', () => {
  test.each([
    ['after a tab', '\tpot', 1, 4, { text: '    pot', indent: 4, length: 3 }],
    ['after wide characters', 'お茶 ポット', 3, 6, { text: 'お茶 ポット', indent: 5, length: 6 }],
    ['after a control character', '\x1b pot', 2, 5, { text: '^[ pot', indent: 3, length: 3 }],
    ['at the end of the line', 'pot', 3, 3, { text: 'pot', indent: 3, length: 1 }],
    [
      'in a line that must be cut',
      `${'a'.repeat(500)}pot${'b'.repeat(500)}`,
      500,
      503,
      { text: '...aaaaaaapotbbbb...', indent: 10, length: 3 },
    ],
  ])('%s', (_, line, from, to, expected) => {
    expect(excerpt(line, from, to, 20)).toEqual(expected)
  })
})
