import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { COMMANDS } from '../../src/cli/commands.js'
import { commandHelp } from '../../src/cli/help.js'
import { folderWith, manwright } from '../support/cli.js'
import { manPage } from '../support/pages.js'

test.each([
  ['lnit', 'there is no command "lnit"; the nearest is "lint"'],
  ['check', 'there is no command "check"; try "manwright lint"'],
  ['constructor', 'there is no command "constructor"; see "manwright --help"'],
  ['tea.1', 'a command comes first, as in "manwright lint tea.1"'],
  ['--unsafe fix', 'a command comes first, as in "manwright fix --unsafe"'],
  ['lint --fix', 'there is no lint option "--fix"; try "manwright fix"'],
  ['render -o x tea.1', 'there is no render option "-o"; try "manwright render --out"'],
  ['hook status', 'there is no hook action "status"; see "manwright hook --help"'],
  ['lint --preset strict', 'there is no preset "strict"; the presets are recommended, man-pages, and man-pages@5.13'],
  ['rules xyzzy', 'there is no rule "xyzzy"; "manwright rules" lists them'],
  ['lint --baseline b.json', 'b.json: there is no such baseline; "lint --write-baseline" makes one'],
  ['lint --fromat gnu', 'there is no lint option "--fromat"; the nearest is "--format"'],
  ['fix --format gnu', 'there is no fix option "--format"; see "manwright fix --help"'],
  ['lint --format xml', '--format takes one of pretty, gnu, json, sarif, github, gitlab, review, not "xml"'],
  ['lint --preset', '--preset needs a value'],
  ['lint --hints=no', '--hints takes no value'],
  ['lint --preset manpages', 'there is no preset "manpages"'],
  ['lint --rule sentence-per-lin', 'there is no rule "sentence-per-lin"; the nearest is "sentence-per-line"'],
  ['lint --since main --write-baseline b.json', '--write-baseline records whole pages'],
  ['lint --stdin-name x.1 tea.1', '--stdin-name is for a page from standard input'],
  ['render', 'render needs a page'],
  ['render --to text --width wide tea.1', '--width takes a number'],
  ['rules sentence', 'there is no rule "sentence"'],
])('%s is refused', (line, message) => {
  const { status, stdout, stderr } = manwright(line.split(' '), { cwd: folderWith({ 'tea.1': manPage('Boil.') }) })
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' })
  expect(stderr).toMatch(/^manwright: .*\n$/)
  expect(stderr).toContain(message)
})

test('after --, a name that starts with a dash is a page', () => {
  const cwd = folderWith({ '--tea.1': manPage('Boil the water. Pour it.') })
  expect(manwright(['lint', '--format=gnu', '--', '--tea.1'], { cwd }).stdout).toContain('--tea.1:5:')
})

test('help that was asked for is a result; help for a bare call is not', () => {
  expect(manwright(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Commands:') })
  expect(manwright(['help', 'fix']).stdout).toContain('--unsafe')
  expect(manwright([])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Commands:') })
})

test("--version gives the package's version", () => {
  expect(manwright(['--version']).stdout).toBe(`manwright ${JSON.parse(readFileSync('package.json')).version}\n`)
})

test.each(Object.entries(COMMANDS))(
  'the help for %s fits 80 columns, and the manual has its flags',
  (name, command) => {
    expect(commandHelp(name, command)).not.toMatch(/.{81}/)
    const manual = readFileSync('pages/manwright.1', 'utf8').replaceAll('\\-', '-')
    expect(manual).toContain(`manwright ${name}`)
    for (const flag of Object.keys(command.flags)) expect(manual).toMatch(new RegExp(`^\\.BI? "?--${flag}\\b`, 'm'))
  },
)
