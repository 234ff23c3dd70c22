/** An editor, as far as the server can tell: it starts `manwright lsp` and speaks the protocol with it. */
import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createProtocolConnection } from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'

const BIN = fileURLToPath(new URL('../../dist/manwright.js', import.meta.url))

const CAPABILITIES = {
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    hover: { contentFormat: ['markdown'] },
    codeAction: { disabledSupport: true },
  },
}

class OpenFile {
  version = 1
  /** Everything that was published for it. */
  published = []

  constructor(editor, uri, text) {
    Object.assign(this, { editor, uri, text })
  }

  /** The first diagnostics of the present version that pass a test, whether they have come or are still to come. */
  async diagnostics(passes = () => true) {
    for (let seen = Math.max(0, this.published.length - 1); ; await this.editor.nextEvent()) {
      const found = this.published.slice(seen).find((each) => each.version === this.version && passes(each.diagnostics))
      if (found) return found.diagnostics
      seen = this.published.length
    }
  }

  async codes(passes = () => true) {
    const codesOf = (diagnostics) => diagnostics.map(({ code, message }) => code ?? message)
    return codesOf(await this.diagnostics((diagnostics) => passes(codesOf(diagnostics))))
  }

  /** Puts the text in place of the range, or else of everything. */
  change(text, range) {
    this.text = range ? this.after([{ range, newText: text }]) : text
    const textDocument = { uri: this.uri, version: ++this.version }
    this.editor.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text }] })
    return this
  }

  save() {
    writeFileSync(fileURLToPath(this.uri), this.text)
    this.editor.notify('textDocument/didSave', { textDocument: { uri: this.uri } })
    return this
  }

  close() {
    this.editor.notify('textDocument/didClose', { textDocument: { uri: this.uri } })
  }

  ask(method, params) {
    return this.editor.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: this.uri }, ...params })
  }

  /** Asks at a place in the text, which is given with a bar for the cursor: `.BR op|en`. */
  askAt(method, marked, params) {
    const start = this.text.indexOf(marked.replace('|', ''))
    if (start < 0) throw new Error(`the text has no ${marked}`)
    return this.ask(method, { position: this.document.positionAt(start + marked.indexOf('|')), ...params })
  }

  actionsFor(diagnostic) {
    return this.ask('codeAction', { range: diagnostic.range, context: { diagnostics: [diagnostic] } })
  }

  /** The text with some edits, or those of a code action, made. */
  after(edits) {
    return TextDocument.applyEdits(this.document, edits.edit?.changes[this.uri] ?? edits)
  }

  get document() {
    return TextDocument.create(this.uri, '', this.version, this.text)
  }
}

class Editor {
  /** What the server has asked the user. */
  questions = []
  stderr = ''
  files = new Map()
  events = new EventEmitter()

  constructor(folder, { args = [], nodeArgs = [], env, answer }) {
    this.folder = folder
    const options = {
      cwd: folder,
      env: { ...process.env, XDG_STATE_HOME: join(folder, '.state'), MANPATH: join(folder, '.man'), ...env },
    }
    this.server = spawn(process.execPath, [...nodeArgs, BIN, 'lsp', ...args], options)
    this.ended = once(this.server, 'close')
    this.server.on('close', () => this.events.emit('event'))
    this.server.stderr.on('data', (chunk) => {
      this.stderr += chunk
      this.events.emit('event')
    })
    this.connection = createProtocolConnection(this.server.stdout, this.server.stdin)
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.files.get(params.uri)?.published.push(params)
      this.events.emit('event')
    })
    this.connection.onRequest('window/showMessageRequest', ({ message, actions }) => {
      this.questions.push(message)
      return actions.find(({ title }) => title === answer?.(message)) ?? null
    })
    this.connection.listen()
  }

  async nextEvent() {
    if (this.server.exitCode !== null) throw new Error(`the server ended: ${this.stderr}`)
    await once(this.events, 'event')
  }

  notify(method, params) {
    this.connection.sendNotification(method, params)
  }

  uriOf(name) {
    return name.startsWith('untitled:') ? name : pathToFileURL(resolve(this.folder, name)).href
  }

  open(name, text = readFileSync(resolve(this.folder, name), 'utf8')) {
    const uri = this.uriOf(name)
    this.files.set(uri, new OpenFile(this, uri, text))
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'roff', version: 1, text } })
    return this.files.get(uri)
  }

  /** Gives the server's exit status. */
  async quit() {
    if (this.server.exitCode === null) {
      await this.connection.sendRequest('shutdown')
      this.notify('exit')
    }
    const [status] = await this.ended
    this.connection.dispose()
    return status
  }
}

/** `answer` gives the title of the button that the user presses for a question. */
export async function startEditor(folder, { capabilities = CAPABILITIES, ...options } = {}) {
  const editor = new Editor(folder, options)
  await editor.connection.sendRequest('initialize', { processId: null, rootUri: editor.uriOf('.'), capabilities })
  editor.notify('initialized', {})
  return editor
}
