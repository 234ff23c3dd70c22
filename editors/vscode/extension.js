const { existsSync } = require('node:fs')
const { homedir } = require('node:os')
const { join, resolve } = require('node:path')
const { commands, window, workspace } = require('vscode')
const { LanguageClient } = require('vscode-languageclient/node')

/** The server tells pages from other files, so it is shown all that could be one. */
const DOCUMENTS = [
  { scheme: 'file', language: 'roff' },
  { scheme: 'untitled', language: 'roff' },
  { scheme: 'file', language: 'markdown' },
  { scheme: 'file', pattern: '**/*.{in,ronn,scd,scdoc,adoc,asciidoc,rst,pod}' },
]

let client
let restarts = Promise.resolve()

function serverOptions() {
  const settings = workspace.getConfiguration('manwright')
  const trusted = workspace.isTrusted ? (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath) : []
  const args = ['lsp', ...trusted.flatMap((folder) => ['--trust', folder])]
  if (!workspace.isTrusted) args.push('--untrusted')
  if (settings.get('hints')) args.push('--hints')

  // Windows looks for a command in the current folder first, so that must not be a stranger's.
  const cwd = trusted[0] ?? homedir()
  const copies = trusted.map((folder) => join(folder, 'node_modules/manwright/dist/manwright.js'))
  const command = settings.get('path') || copies.find(existsSync) || 'manwright'
  if (!command.endsWith('.js')) return { command, args, options: { cwd } }
  // The editor's own Node runs a script.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' }
  return { command: process.execPath, args: [resolve(cwd, command), ...args], options: { cwd, env } }
}

async function stop() {
  if (client?.isRunning()) await client.dispose()
}

function restart() {
  restarts = restarts
    .then(async () => {
      await stop()
      client = new LanguageClient('manwright', 'manwright', serverOptions(), { documentSelector: DOCUMENTS })
      await client.start()
    })
    .catch((error) => {
      window.showErrorMessage(`manwright did not start; install it, or set "manwright.path". ${error.message ?? error}`)
    })
  return restarts
}

exports.activate = ({ subscriptions }) => {
  subscriptions.push(
    commands.registerCommand('manwright.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('manwright') && restart()),
  )
  return restart()
}

exports.deactivate = stop
