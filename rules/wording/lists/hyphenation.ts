import { wordList } from '../../shared/word-list.js'

/** Each prefix, with the words that it joins without a hyphen. */
export const CLOSED_COMPOUNDS: Readonly<Record<string, readonly string[]>> = {
  inter: ['process'],
  multi: wordList('process threaded threading'),
  non: wordList('blocking default empty interactive negative portable reentrant standard zero'),
  pre: wordList('allocate allocated allocates allocating allocation create created recorded'),
  re: wordList(
    'arm armed arming arms establish established establishes establishing initialize initialized initializes ' +
      'initializing initialization read reading reads',
  ),
  sub: wordList('component components directories directory system systems'),
}

const WIDTH_NOUNS =
  'ABI address application architecture binary counter field integer kernel machine mode number platform process ' +
  'program quantity register system type unsigned signed value version word'

/** Each compound that takes a hyphen before a noun, with the nouns that follow it in manuals. */
export const ATTRIBUTIVES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries([8, 16, 32, 64, 128].map((width) => [`${width} bit`, wordList(WIDTH_NOUNS)])),
  'command line': wordList('argument flag interface option parameter program switch syntax tool utility'),
  'floating point': wordList(
    'argument arithmetic constant environment exception format instruction number operation register ' +
      'representation type unit value',
  ),
  'run time': wordList('check configuration constant error library linker loader option value'),
  'user space': wordList(
    'address API application buffer caller code daemon helper implementation library memory page pointer process ' +
      'program thread tool',
  ),
  'wide character': wordList('array code constant equivalent function representation stream string'),
}
