import { createAdaptorServer } from '@hono/node-server'
import { Hono } from 'hono'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { Server as HttpServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { Preferences } from '../../common/api/outputs.ts'
import { packagePath } from '../../main/files/package-root.ts'
import { bundle } from './bundle.ts'
import type { StockLayout } from './page-contract.ts'
import type { Corpus } from './projects.ts'

export interface Server {
  url: string
  pid: number
  stop(): Promise<unknown>
}

const STOCK_PAGE = `<!doctype html><meta charset="utf-8">
<div data-editor data-lane="Phones" aria-busy="true"></div><script type="module" src="/stock.js"></script>`

/** `madi serve`, with preferences of its own. */
export async function serveMadi(
  corpus: Pick<Corpus, 'folder'>,
  firstId: number,
  preferences: Preferences,
): Promise<Server> {
  const home = `${corpus.folder} home`
  mkdirSync(home, { recursive: true })
  writeFileSync(join(home, 'preferences.json'), JSON.stringify(preferences))
  const server = spawn(process.execPath, [packagePath('bin', 'madi.js'), 'serve', corpus.folder], {
    env: { ...process.env, MADI_HOME: home },
  })
  const kill = () => server.kill()
  process.once('exit', kill)
  let complaints = ''
  server.stderr.on('data', (text) => (complaints += text))
  const exited = once(server, 'exit')
  const [url] = await Promise.race([once(server.stdout, 'data'), exited.then(() => [])])
  if (!url) throw new Error(`madi serve failed:\n${complaints}`)
  return {
    url: `${String(url).trim()}#Label/${firstId}`,
    pid: server.pid!,
    stop() {
      process.off('exit', kill)
      kill()
      return exited
    },
  }
}

/** Serves the stock page, which opens these utterances in turn. Their labels are read beforehand. */
export async function serveStock(corpus: Corpus, ids: number[], layout: StockLayout): Promise<Server> {
  const script = await bundle('stock.ts', 'es')
  const utterances = ids.map((id) => corpus.utterance(id))
  const paths = new Map(ids.map((id) => [String(id), corpus.recording(id).path]))
  let opened = 0
  const app = new Hono()
    .get('/', (c) => c.html(STOCK_PAGE))
    .get('/stock.js', (c) => c.body(script, 200, { 'Content-Type': 'text/javascript' }))
    .get('/layout', (c) => c.json(layout))
    .get('/next', (c) => c.json(utterances[opened++ % utterances.length]))
    .get('/audio/:id', async (c) => c.body(await readFile(paths.get(c.req.param('id'))!)))
  const server = createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }) as HttpServer
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    pid: process.pid,
    stop() {
      server.close().closeAllConnections()
      return once(server, 'close')
    },
  }
}
