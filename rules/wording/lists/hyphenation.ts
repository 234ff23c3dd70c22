const split = (list: string) => list.split(' ')

/** Each prefix, with the words that it joins without a hyphen. */
export const CLOSED_COMPOUNDS: Readonly<Record<string, readonly string[]>> = {
  inter: ['process'],
  multi: split('process threaded threading'),
  non: split('blocking default empty interactive negative portable reentrant standard zero'),
  pre: split('allocate allocated allocates allocating allocation create created recorded'),
  re: split(
    'arm armed arming arms establish established establishes establishing initialize initialized initializes ' +
      'initializing initialization read reading reads',
  ),
  sub: split('component components directories directory system systems'),
}

const WIDTH_NOUNS =
  'ABI address application architecture binary counter field integer kernel machine mode number platform process ' +
  'program quantity register system type unsigned signed value version word'

/** Each compound that takes a hyphen before a noun, with the nouns that follow it in manuals. */
export const ATTRIBUTIVES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries([8, 16, 32, 64, 128].map((width) => [`${width} bit`, split(WIDTH_NOUNS)])),
  'command line': split('argument flag interface option parameter program switch syntax tool utility'),
  'floating point': split(
    'argument arithmetic constant environment exception format instruction number operation register ' +
      'representation type unit value',
  ),
  'run time': split('check configuration constant error library linker loader option value'),
  'user space': split(
    'address API application buffer caller code daemon helper implementation library memory page pointer process ' +
      'program thread tool',
  ),
  'wide character': split('array code constant equivalent function representation stream string'),
}
