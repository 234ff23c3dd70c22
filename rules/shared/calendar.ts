/** By arithmetic, since parsing a date loads the time zones. Months count from 1. */
export function isRealDay(year: number, month: number, day: number): boolean {
  // The calendar repeats after 400 years, and Date.UTC takes a year below 100 for one of the 1900s.
  const later = year + 400
  return month >= 1 && month <= 12 && day >= 1 && Date.UTC(later, month - 1, day) < Date.UTC(later, month, 1)
}
