/** The preview: a file server for this machine alone, whose pages reload when told. */

import { readFileSync, realpathSync, statSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { catching, causeOf, codeOf, UNREADABLE, UserError } from '../../common/errors.js'
import { isWithin } from '../../system/paths.js'
import { readAsset } from '../read-asset.js'

const HOST = '127.0.0.1'
const USUAL_PORT = 8000
const LOCAL_NAME = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/
const EVENTS = '/~events'
const RELOADER = '/~reload.js'

const TYPES = new Map([
  ['.css', 'text/css; charset=utf-8'],
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
  ['.xml', 'application/xml'],
])

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once('error', reject).listen(port, HOST, resolve))
}

function send(response: ServerResponse, status: number, file: string, content: Buffer | string): void {
  const type = TYPES.get(extname(file)) ?? 'application/octet-stream'
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' })
  const isPage = extname(file) === '.html'
  response.end(isPage ? content.toString().replace('</head>', `<script src="${RELOADER}" defer></script>$&`) : content)
}

export class PreviewServer {
  private readonly server = createServer((request, response) => this.answer(request, response))
  private readonly listeners = new Set<ServerResponse>()

  /** `prefix` is the path that the site will have when published, with a slash at each end. */
  constructor(
    private readonly folder: string,
    private readonly prefix: string,
  ) {}

  /** Gives the URL of the front page. */
  async start(): Promise<string> {
    await listen(this.server, USUAL_PORT)
      .catch((error) => (codeOf(error) === 'EADDRINUSE' ? listen(this.server, 0) : Promise.reject(error)))
      .catch((error) => Promise.reject(new UserError(`cannot serve on ${HOST}: ${causeOf(error)}`)))
    return `http://${HOST}:${(this.server.address() as AddressInfo).port}${this.prefix}`
  }

  reload(): void {
    for (const listener of this.listeners) listener.write('data: reload\n\n')
  }

  private answer({ method, url = '', headers }: IncomingMessage, response: ServerResponse): void {
    const [path = ''] = url.split('?')
    // Another name means that some web page has pointed its own at this machine.
    if (!LOCAL_NAME.test(headers.host ?? '')) send(response, 403, '.txt', 'This preview is for localhost only.\n')
    else if (method !== 'GET' && method !== 'HEAD') send(response, 405, '.txt', 'This preview can only be read.\n')
    else if (path === RELOADER) send(response, 200, path, readAsset('reload.js'))
    else if (path === EVENTS) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders()
      this.listeners.add(response.on('close', () => this.listeners.delete(response)))
    } else if (!path.startsWith(this.prefix)) response.writeHead(302, { Location: this.prefix }).end()
    else this.sendFile(path, response)
  }

  private sendFile(path: string, response: ServerResponse): void {
    const below = catching([URIError], () => decodeURIComponent(path.slice(this.prefix.length)))
    const file = path.endsWith('/') ? `${below}index.html` : below
    const content = file && this.read(file)
    if (content) send(response, 200, file, content)
    else if (below && this.read(`${below}/index.html`)) {
      response.writeHead(302, { Location: `./${path.split('/').at(-1)}/` }).end()
    } else {
      const page = this.read('404.html')
      send(response, 404, page ? '.html' : '.txt', page ?? 'The site has no such file.\n')
    }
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
