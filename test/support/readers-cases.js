/** Markdown that converters read in different ways. `§` is two sentences; `¶` is the first with a line end, `¤` the second. */
const sentences = (text) => text.replace('§', 'Boil it. Pour it.').replace('¶', 'Boil it.\n').replace('¤', 'Pour it.')

/** Each with what a plain `fix` makes of it. */
export const FIXED_MARKDOWN = [
  ['a paragraph with a leading space', ' §', ' ¶¤'],
  ['an indented line of a paragraph', 'Tea\n    §', 'Tea\n    ¶¤'],
  ['an item', '- §', '- ¶  ¤'],
  ['a numbered item', '10. §', '10. ¶    ¤'],
  ['an item with a wide indent', '   * §', '   * ¶    ¤'],
  ['an item with a tab', '-\t§', '-\t¶    ¤'],
  ['a nested item', '- Tea\n    - §', '- Tea\n    - ¶      ¤'],
  ['a list with no empty line before it', 'Tea\n- §', 'Tea\n- ¶¤'],
  ['a later paragraph of an item', '- Tea\n\n    §', '- Tea\n\n    ¶    ¤'],
  ['one that is outside the item for go-md2man', '- Tea\n\n  §', '- Tea\n\n  ¶¤'],
  ['an item straight after a later paragraph', '- Tea\n\n    Pot\n- §', '- Tea\n\n    Pot\n- ¶¤'],
  ['a definition', 'Tea\n: §', 'Tea\n: ¶  ¤'],
  ["the text below one of ronn's terms", '* `-b`:\n  §', '* `-b`:\n  ¶  ¤'],
  ['a quote', '> §', '> ¶> ¤'],
  ['a quote with no empty line before it', 'Tea\n> §', 'Tea\n> ¶¤'],
  ['a quote in an item', '- > §', '- > ¶¤'],
  ['emphasis', '**§**', '**¶¤**'],
  ['the end of emphasis', '*Boil it.* Pour it.', '*Boil it.*\nPour it.'],
  ['one trailing space', 'Tea \n* Pot', 'Tea\n* Pot'],
  ['two spaces at the end of a paragraph', 'Tea  \n\nPot', 'Tea\n\nPot'],
].map(([name, before, after]) => [name, sentences(before), sentences(after)])

/** Each with an edit that CommonMark does not show, and a converter that does. */
export const KEPT_MARKDOWN = [
  ['two spaces before a list', 'Tea  \n* Pot', 'Tea\n* Pot', 'pandoc'],
  ['a star that closes nothing', 'Take tea* and pot* too.', 'Take tea*\nand pot* too.', 'pandoc'],
  ['a space after such a star', 'Take tea* \nand pot* too.', 'Take tea*\nand pot* too.', 'pandoc'],
  ['a star behind an open underscore', '*a[b]_c()* or *d* too', '*a[b]_c()*\nor *d* too', 'pandoc'],
  ['two spaces between items', '- Tea  \n- Pot', '- Tea\n- Pot', 'pandoc'],
  ["a space after a heading's marks", '### Tea ### ', '### Tea ###', 'go-md2man'],
  ["a space after one of ronn's terms", '* `-b`: \n  Tea', '* `-b`:\n  Tea', 'ronn'],
  ["one of ronn's terms", '* §:\n  Tea', '* ¶  ¤:\n  Tea', 'ronn'],
  ['a line with a bar', 'Tea | §', 'Tea | ¶¤', 'ronn'],
  ['a heading without a space', '#§', '#¶¤', 'ronn'],
  ['a title block', '% §', '% ¶¤', 'go-md2man'],
  ["a term in pandoc's other spelling", '§\n~ Tea', '¶¤\n~ Tea', 'pandoc'],
  ['a plain table', 'Tea   Use\n----  ----\nOne   §', 'Tea   Use\n----  ----\nOne   ¶¤', 'pandoc'],
  ['code to go-md2man', '- Tea\n\n  Pot\n\n    §', '- Tea\n\n  Pot\n\n    ¶    ¤', 'go-md2man'],
  ['code to gfm', 'Tea\n:   Pot\n\n    §', 'Tea\n:   Pot\n\n    ¶    ¤', 'gfm'],
  [
    'a fence that go-md2man misses',
    '```\na\n``` \n\n§\n\n```\nb\n```',
    '```\na\n``` \n\n¶¤\n\n```\nb\n```',
    'go-md2man',
  ],
  ['a line that ends in a tab', 'Boil it. Pour it so\t\nTea', 'Boil it.\nPour it so\t\nTea', 'pandoc'],
  ['a line that roff drops', "Use\n'w' now. Pour it.", "Use\n'w' now.\nPour it.", 'go-md2man'],
  ['a term of two lines', 'Green tea or\nblack\n: §', 'Green tea or\nblack\n: ¶  ¤', 'go-md2man'],
  ['two spaces after a term', 'Tea  \n\n: Pot', 'Tea\n\n: Pot', 'go-md2man'],
  ["a line below a link's definition", '[a]: http://a.example\n    §', '[a]: http://a.example\n¶¤', 'go-md2man'],
  ['a line below a lone rule', '===\n§', '===\n¶¤', 'lowdown'],
  ['a line below an indented rule', '  1. Tea\n  ---\n§', '  1. Tea\n  ---\n¶¤', 'pandoc'],
  ['a heading in a lettered item', 'a. # §', 'a. # ¶¤', 'pandoc'],
  ['a dot', 'Boil it. .tearc is read.', 'Boil it.\n.tearc is read.', 'go-md2man'],
  ['an apostrophe', "Boil it. 'Tis hot.", "Boil it.\n'Tis hot.", 'go-md2man'],
  ['a tag', 'Boil it.  <Pot> is hot.', 'Boil it.\n<Pot> is hot.', 'go-md2man'],
  ['a letter that numbers a list', '- Boil it.  a) Pour it.', '- Boil it.\n  a) Pour it.', 'pandoc'],
].map(([name, before, after, judge]) => [name, sentences(before), sentences(after), judge])

export const ronnPage = (body) => `tea(1) -- brew a pot\n====\n\n## DESCRIPTION\n\n${body}\n`
