import type { Connection } from 'vscode-languageserver'
import { causeOf } from '../common/errors.js'
import { printable } from '../common/printable.js'
import { CONFIG_NAME } from '../project/config/find.js'
import type { Session } from './session.js'

const NOT_NOW = { title: 'Not now' }
const ONCE = { title: 'Trust until the editor closes' }
const ALWAYS = { title: 'Always trust' }

/** Asks the user whether a configuration's code may run. */
export class TrustPrompt {
  private readonly asked = new Set<string>()

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly onGrant: () => void,
  ) {}

  askOnce(folder: string): void {
    if (!this.asked.has(folder)) void this.ask(folder)
  }

  async ask(folder: string): Promise<void> {
    const { window } = this.connection
    const { trust, projects } = this.session
    if (!trust.mayBeGranted) return
    this.asked.add(folder)
    // Some editors make a link of `[text](target)` in a message.
    const name = printable(folder).replaceAll('](', '] (')
    const question = `Do you trust ${name}? Its ${CONFIG_NAME} names programs for manwright to run.`
    // An editor that cannot ask has not said yes.
    const answer = await window.showWarningMessage(question, NOT_NOW, ONCE, ALWAYS).catch(() => undefined)
    if (answer?.title === ONCE.title) trust.grant(folder)
    else if (answer?.title !== ALWAYS.title) return
    else {
      try {
        trust.record(folder)
      } catch (error) {
        trust.grant(folder)
        window.showErrorMessage(`The trust ends when the editor closes: ${printable(causeOf(error))}`)
      }
    }
    projects.forget()
    this.onGrant()
  }
}
