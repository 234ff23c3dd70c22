/** The preview: a file server for this machine alone, whose pages reload when they change. */

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { catching, causeOf, codeOf, UNREADABLE, UserError } from '../../common/errors.js'
import { digest } from '../../project/cache/digest.js'
import { serialize } from '../../render/html/serialize.js'
import { wholePage } from '../../render/html/skeleton.js'
import { isWithin } from '../../system/paths.js'
import { readAsset } from '../read-asset.js'
import { tag } from '../write/views/parts.js'
import { failure, type Problem } from './problems.js'

const HOST = '127.0.0.1'
const USUAL_PORT = 8000
const LOCAL_NAME = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/
const EVENTS = '/~events'
const SCRIPT = '/~live.js'
const STYLE = '/~live.css'
/** Those that can change while the preview runs. */
const OWN_ASSET = /^(?:extra|logo|words)\b/

const TYPES = new Map([
  ['.avif', 'image/avif'],
  ['.css', 'text/css; charset=utf-8'],
  ['.gif', 'image/gif'],
  ['.html', 'text/html; charset=utf-8'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.webp', 'image/webp'],
  ['.xml', 'application/xml'],
])

/** The page, with what keeps it up to date. */
function live(html: string, file: string, version: string): string {
  const script = tag('script', {
    src: SCRIPT,
    defer: true,
    dataEvents: `${EVENTS}?${new URLSearchParams({ file, version })}`,
  })
  const added = serialize(tag('link', { rel: ['stylesheet'], href: STYLE })) + serialize(script)
  return html.replace('</head>', (end) => added + end)
}

function noSuchFile(): string {
  const text = 'The site has no such file. It will show here when there is one.'
  return serialize(wholePage('en', [tag('title', {}, 'No such file')], [tag('main', {}, tag('p', {}, text))]))
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once('error', reject).listen(port, HOST, resolve))
}

function send(response: ServerResponse, status: number, file: string, content: Buffer | string): void {
  const type = TYPES.get(extname(file)) ?? 'application/octet-stream'
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' })
  response.end(content)
}

/** A page in a browser: its file, and the version of it that was sent. */
interface Tab {
  file: string
  version: string
  response: ServerResponse
}

const tell = ({ response }: Tab, event: string, data: unknown) =>
  response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`)

export class PreviewServer {
  private readonly server = createServer((request, response) => this.answer(request, response))
  private readonly tabs = new Set<Tab>()
  private assetsHash = ''

  /** `prefix` is the path that the site will have when published, with a slash at each end. */
  constructor(
    private readonly folder: string,
    private readonly prefix: string,
    private readonly problemsOf: (file: string) => Promise<Problem[]>,
  ) {}

  /** Gives the URL of the front page. */
  async start(): Promise<string> {
    this.refresh()
    await listen(this.server, USUAL_PORT)
      .catch((error) => (codeOf(error) === 'EADDRINUSE' ? listen(this.server, 0) : Promise.reject(error)))
      .catch((error) => Promise.reject(new UserError(`cannot serve on ${HOST}: ${causeOf(error)}`)))
    return `http://${HOST}:${(this.server.address() as AddressInfo).port}${this.prefix}`
  }

  /** To be called when files have been written. Only the pages that would look different are reloaded. */
  refresh(): void {
    const assets = catching(UNREADABLE, () => readdirSync(join(this.folder, 'assets'), { recursive: true })) ?? []
    const own = assets.map(String).filter((name) => OWN_ASSET.test(name))
    this.assetsHash = own.map((name) => digest(this.read(`assets/${name}`) ?? '')).join()
    for (const tab of this.tabs) this.update(tab)
  }

  /** A page whose file has gone stays in view, since a failure that the next save mends may have taken it. */
  private async update(tab: Tab): Promise<void> {
    const html = this.read(tab.file)
    if (html && this.versionOf(html) !== tab.version) return void tell(tab, 'reload', null)
    const problems = await this.problemsOf(tab.file)
    const isGone = !html && tab.version !== '' && problems.length === 0
    tell(tab, 'problems', isGone ? [failure('The site no longer has this page.')] : problems)
  }

  private versionOf(html: Buffer): string {
    return digest(digest(html) + this.assetsHash)
  }

  private answer({ method, url = '', headers }: IncomingMessage, response: ServerResponse): void {
    const [path = '', query] = url.split('?')
    // Another name means that some web page has pointed its own at this machine.
    if (!LOCAL_NAME.test(headers.host ?? ''))
      send(response, 403, 'refusal.txt', 'This preview is for localhost only.\n')
    else if (method !== 'GET' && method !== 'HEAD')
      send(response, 405, 'refusal.txt', 'This preview can only be read.\n')
    else if (path === SCRIPT || path === STYLE) send(response, 200, path, readAsset(path.slice('/~'.length)))
    else if (path === EVENTS) this.addTab(new URLSearchParams(query), response)
    else if (!path.startsWith(this.prefix)) response.writeHead(302, { Location: this.prefix }).end()
    else this.sendFile(path, response)
  }

  private addTab(query: URLSearchParams, response: ServerResponse): void {
    const tab = { file: query.get('file') ?? '', version: query.get('version') ?? '', response }
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders()
    response.on('close', () => this.tabs.delete(tab))
    this.tabs.add(tab)
    this.update(tab)
  }

  private sendFile(path: string, response: ServerResponse): void {
    const below = catching([URIError], () => decodeURIComponent(path.slice(this.prefix.length))) ?? '%'
    const file = path.endsWith('/') ? `${below}index.html` : below
    const content = this.read(file)
    if (content && extname(file) !== '.html') send(response, 200, file, content)
    else if (content) send(response, 200, file, live(content.toString(), file, this.versionOf(content)))
    else if (this.read(`${below}/index.html`))
      response.writeHead(302, { Location: `./${path.split('/').at(-1)}/` }).end()
    else send(response, 404, '404.html', live(this.read('404.html')?.toString() ?? noSuchFile(), file, ''))
  }

  private read(file: string): Buffer | undefined {
    if (/(?:^|\/)\.(?![^/]*\.(?:html|txt)$)/.test(file)) return undefined
    return catching([...UNREADABLE, 'ERR_INVALID_ARG_VALUE'], () => {
      const path = realpathSync.native(join(this.folder, file))
      return isWithin(realpathSync.native(this.folder), path) && statSync(path).isFile()
        ? readFileSync(path)
        : undefined
    })
  }
}
