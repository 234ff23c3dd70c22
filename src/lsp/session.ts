/** The editor's open documents, each with its project and its manual as they now are on the disk. */
import { dirname, join } from 'node:path'
import { TextDocuments } from 'vscode-languageserver/node'
import { isWithin } from '../system/paths.js'
import { Draft } from './draft.js'
import { Manuals, type OpenManual } from './manuals.js'
import { OpenPage } from './open-page.js'
import { type Project, Projects } from './projects.js'
import { Trust, type TrustOptions } from './trust.js'

export interface ServerOptions extends TrustOptions {
  hints?: boolean | undefined
}

/** What a page's findings depend on, besides its text. Each part is replaced when its files change. */
export interface Surroundings {
  project: Promise<Project>
  manual: OpenManual | undefined
}

export const areSame = (a: Surroundings, b: Surroundings) => a.project === b.project && a.manual === b.manual

export class Session {
  readonly drafts = new TextDocuments<Draft>({
    create: (uri, _language, version, text) => new Draft(uri, version, text),
    update: (draft, changes, version) => draft.after(changes, version),
  })
  readonly manuals = new Manuals()
  readonly trust: Trust
  readonly projects: Projects
  /** The folders that the editor has open. */
  folders: string[] = []
  private readonly pages = new WeakMap<Draft, Surroundings & { page: Promise<OpenPage> }>()

  constructor(options: ServerOptions) {
    this.trust = new Trust(options)
    this.projects = new Projects(this.trust, options.hints)
  }

  folderOf(path: string): string | undefined {
    return this.folders.find((folder) => isWithin(folder, path))
  }

  /** Where a buffer that has no file yet is taken to lie. */
  get pathOfNewPage(): string {
    return join(this.folders[0] ?? process.cwd(), 'untitled')
  }

  surroundingsOf({ path }: Draft): Surroundings {
    const project = this.projects.around(dirname(path ?? this.pathOfNewPage))
    return { project, manual: path === undefined ? undefined : this.manuals.around(path) }
  }

  /** Rejects if the configuration is bad. */
  pageOf(draft: Draft, around = this.surroundingsOf(draft)): Promise<OpenPage> {
    const known = this.pages.get(draft)
    if (known && areSame(known, around)) return known.page
    const page = around.project.then((project) => new OpenPage(draft, project, around.manual))
    this.pages.set(draft, { ...around, page })
    return page
  }
}
