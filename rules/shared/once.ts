import type { Page } from '../../src/lint/rule.js'

/** Computes a view once for each page, however many rules ask for it. */
export function oncePer<View extends object>(make: (page: Page) => View): (page: Page) => View {
  return (page) => page.view(make)
}
