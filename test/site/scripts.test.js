import { expect, test } from 'vitest'
import { commandsIn } from '../../src/site/assets/scripts/commands.js'
import { nearestPages } from '../../src/site/assets/scripts/nearest-names.js'

/** A star after the prompt stands for bold. */
const typed = (example) =>
  commandsIn(example.split('\n').map((line) => ({ text: line.replace('*', ''), hasBold: line.includes(' *') })))

test.each([
  ['$ tea --strong\nready\n$ pour\n$', 'tea --strong\npour'],
  ['$ tea \\\n    --strong\nready', 'tea \\\n    --strong'],
  ['$ for n in 1 2; do\n> pour\n> done\n1', 'for n in 1 2; do\npour\ndone'],
  ['$ cat <<EOF\n$ 5\nEOF\n$ 5', 'cat <<EOF\n$ 5\nEOF\n5'],
  ['me@pot:~$ tea\nready\n[me@pot tmp]$ pour', 'tea\npour'],
  ['sh1# mount\nnone on /\nsh2# id', 'mount\nid'],
  ['# *reboot\nGoing down', 'reboot'],
  ['# mount -t tea none /mnt\n# sync\ndone', 'mount -t tea none /mnt\nsync'],
  ['# pot add lid <name>\n# pot warm', 'pot add lid <name>\npot warm'],
  ['$ *boil &\n$ Water is hot\n$ pour', 'boil &\npour'],
  ['# First boil it\n$ boil\n# then wait', 'boil'],
  ['% tea\nready', 'tea'],
  ['$ diff old new\n1c1\n< cold\n---\n> hot', 'diff old new'],
])('of %j, %j is copied', (example, commands) => expect(typed(example)).toBe(commands))

test.each([
  '#include <tea.h>\n# define HOT 1\nint n;',
  '#!/bin/sh\n# see /etc/tea\ntea',
  '# define HOT 1',
  '# the pot\npot = blue',
  '# see /etc/tea\npot = blue',
  '# /etc/tea.conf\nheat 90',
  '$HOME/.tearc\n$pot = 1;',
  '% A comment\n100% hot',
  'tea --strong',
])('%j is no session', (example) => expect(typed(example)).toBeUndefined())

const RECORDS = [
  ['de/man3/malloc.3.html', '', 'malloc(3)'],
  ['man1/open.1.html', '', 'open(1)'],
  ['man2/open.2.html', '', 'open(2)', 'openat(2)'],
  ['man3/fopen.3.html', '', 'fopen(3)'],
  ['man3/malloc.3.html', '', 'malloc(3)', 'free(3)'],
  ['man3/mallinfo.3.html', '', 'mallinfo(3)'],
]

test.each([
  ['/m/man3/mallco.3.html', ['man3/malloc.3.html']],
  ['/m/de/man3/mallco.3.html', ['de/man3/malloc.3.html']],
  ['/m/man3/free.2.html', ['man3/malloc.3.html']],
  ['/m/6.14/man2/open.2.html', ['man2/open.2.html', 'man1/open.1.html', 'man3/fopen.3.html']],
  ['/m/OPEN(1)', ['man1/open.1.html', 'man2/open.2.html', 'man3/fopen.3.html']],
  ['/m/mall/', ['man3/malloc.3.html', 'man3/mallinfo.3.html']],
  ['/m/%zz/xylophone.html', []],
  ['/', []],
])('%s may have meant %j', (path, files) => expect(nearestPages(path, RECORDS).map(({ file }) => file)).toEqual(files))
