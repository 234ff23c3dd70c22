import fc from 'fast-check'
import { toHtml } from 'hast-util-to-html'
import { expect, test } from 'vitest'
import { serialize } from '../../../src/render/html/serialize.js'

test('any tree is written as hast-util-to-html writes it', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a<>&"\'`\0\né;') })
  const names = fc.constantFrom(
    'id',
    'href',
    'content',
    'className',
    'colSpan',
    'ariaHidden',
    'dataPagefindBody',
    'hidden',
    'defer',
    'rel',
    'src',
    'type',
    'httpEquiv',
    'ariaKeyShortcuts',
    'dataManual',
    'dataTarget',
  )
  const value = fc.oneof(
    text,
    fc.array(fc.constantFrom('a', 'b"')),
    fc.constantFrom(true, false, null, undefined, 2, NaN),
  )
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.record({ type: fc.constantFrom('text', 'comment'), value: text }),
      fc.record({
        type: fc.constant('element'),
        tagName: fc.constantFrom('p', 'a', 'pre', 'td', 'br', 'style', 'svg', 'script', 'link', 'button'),
        properties: fc.dictionary(names, value, { maxKeys: 2 }),
        children: fc.array(tie('node'), { maxLength: 3 }),
      }),
    ),
  }))
  const property = fc.property(node, (tree) => {
    expect(serialize(tree)).toBe(toHtml(tree, { characterReferences: { useNamedReferences: true } }))
  })
  fc.assert(property, { seed: 3, numRuns: 2000 })
})
