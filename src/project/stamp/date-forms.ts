/** The ways in which pages write a date. A day is given as `2025-03-04`, so that days compare as strings. */
import { DATE_PLACEHOLDER } from '../../render/html/title.js'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')

const NUMERIC = /^(\d{4})(\\?-|\/|\.)(\d\d)\2(\d\d)$/
const IN_WORDS = /^(?:(\d\d?) )?([A-Z][a-z]{2,8}) (?:(\d\d?),? )?(\d{4})$/

export interface WrittenDate {
  /** The last day that it covers; empty for the placeholder. */
  day: string
  /** Another day in the same form. */
  write(day: string): string
}

function partsOf(day: string) {
  const [year = '', month, date] = day.split('-')
  return { year, month: MONTHS[Number(month) - 1] ?? '', date: String(Number(date)) }
}

/** As in `.Dd March 4, 2025`, the only form that every formatter of mdoc reads. */
export function forMdoc(day: string): string {
  const { year, month, date } = partsOf(day)
  return `${month} ${date}, ${year}`
}

/** Undefined for a form that is not known, such as a template's `@DATE@`. */
export function readDate(written: string, isMdoc: boolean): WrittenDate | undefined {
  if (written === DATE_PLACEHOLDER) return { day: '', write: isMdoc ? forMdoc : (day) => day }
  const [, year, separator, month, date] = NUMERIC.exec(written) ?? []
  if (separator) return { day: `${year}-${month}-${date}`, write: (day) => day.replaceAll('-', separator) }

  const [, before, name = '', after, inYear] = IN_WORDS.exec(written) ?? []
  const index = MONTHS.findIndex((each) => each === name || each.slice(0, 3) === name)
  if (index < 0) return undefined
  const twoDigits = (number: string | number) => String(number).padStart(2, '0')
  return {
    day: `${inYear}-${twoDigits(index + 1)}-${twoDigits(before ?? after ?? 31)}`,
    write(day) {
      const parts = partsOf(day)
      return written
        .replace(/\b\d\d?\b/, parts.date)
        .replace(/\d{4}$/, parts.year)
        .replace(name, name === MONTHS[index] ? parts.month : parts.month.slice(0, 3))
    },
  }
}
