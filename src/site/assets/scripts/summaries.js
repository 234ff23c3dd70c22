/** What a preview says of a page, or of an entry in it. */
import { make } from './dom.js'

/** In characters. */
const LENGTH = 320
const FONTS = new Set(['B', 'I', 'CODE', 'SUB', 'SUP'])

/** The first words of the nodes, with their fonts but with no link, id or other markup. */
function opening(nodes, budget = { left: LENGTH }) {
  return [...nodes].flatMap((node) => {
    if (budget.left < 0) return []
    if (node.nodeType === Node.TEXT_NODE) {
      const text = node.data.replace(/\s+/g, ' ')
      const room = budget.left
      budget.left -= text.length
      return budget.left < 0 ? `${text.slice(0, room).replace(/\s?\S{0,30}$/, '')}…` : text
    }
    if (node.matches?.('button')) return []
    const inside = opening(node.childNodes, budget)
    if (FONTS.has(node.tagName)) return make(node.tagName, {}, ...inside)
    return node.matches?.('a, span') ? inside : [...inside, ' ']
  })
}

/** Nested lists and examples make no sense on one line, if there is a paragraph to show. */
const proseIn = (box) => box?.querySelector(':scope > p') ?? box

const isFilled = (cell) => /[^\s-]/.test(cell.textContent)

/** Authors break a long last cell by hand, into rows that are otherwise empty. */
function restOfLastCell(row) {
  const next = row.nextElementSibling
  const cells = [...(next?.cells ?? [])]
  const last = cells.pop()
  return cells.length > 0 && !cells.some(isFilled) ? [' ', ...opening(last.childNodes), ...restOfLastCell(next)] : []
}

function cellsAfter(cell) {
  const row = cell.parentElement
  const heads = cell.closest('table').tHead?.rows[0]?.cells ?? []
  const isPlain = heads.length === row.cells.length && heads.length > 2
  const cells = [...row.cells]
    .slice(1)
    .filter(isFilled)
    .flatMap((each, index) => {
      const head = isPlain && heads[each.cellIndex].textContent.trim()
      return [index > 0 ? ' · ' : '', head ? `${head}: ` : '', ...opening(each.childNodes)]
    })
  return [...cells, ...restOfLastCell(row)]
}

function textUnder(head) {
  if (head.tagName === 'TD') return cellsAfter(head)
  let body = head.nextElementSibling
  while (body && head.tagName === 'DT' && !body.matches('dd:not(:empty)')) body = body.nextElementSibling
  return body ? opening([proseIn(body)]) : []
}

function entrySummary(page, id, label) {
  const head = page.getElementById(id)?.closest('dt, td, h2, h3, h4, h5, h6')
  if (!head) return undefined
  const title = make(
    'p',
    {},
    make('b', {}, ...opening(head.childNodes)),
    page === document ? '' : make('small', {}, label),
  )
  return [title, make('p', {}, ...textUnder(head))]
}

function pageSummary(page, label) {
  const description = page.querySelector('meta[name=description]')?.content
  const title = make('p', {}, make('b', {}, label), description ? ` — ${description}` : '')
  const first = page.querySelector('.text #DESCRIPTION')?.parentElement.querySelector('p')
  return first ? [title, make('p', {}, ...opening([first]))] : [title]
}

/** The paragraphs of a preview; undefined if the document is no page of a manual, or lacks the entry. */
export function summaryOf(page, hash) {
  const label = page.querySelector('.page-view h1')?.textContent
  if (!label) return undefined
  if (hash) return entrySummary(page, decodeURIComponent(hash.slice(1)), label)
  return page === document ? undefined : pageSummary(page, label)
}
