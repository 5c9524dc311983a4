import { Hono } from 'hono'
import { secureHeaders } from 'hono/secure-headers'
import { getMimeType } from 'hono/utils/mime'
import { readFile } from 'node:fs/promises'
import { THEMES } from '../../common/bridge.ts'
import { Project } from '../corpus/project.ts'
import { packagePath } from '../files/package-root.ts'
import { readPreferences } from './preferences.ts'
import { apiRoutes } from './routes.ts'
import { Session } from './session.ts'

/** The whole studio as one function from request to response. Both shells serve it. */
export interface Studio {
  fetch(request: Request): Promise<Response>
  /** With `create`, a folder that holds no project gets one. */
  openProject(folder: string, options?: { create: boolean }): Promise<void>
  close(): Promise<void>
}

const NONCE_PLACEHOLDER = '%STYLE_NONCE%'
const THEME_PLACEHOLDER = '%THEME%'

export function createStudio(): Studio {
  const session = new Session()
  // wavesurfer.js writes a style element, and nothing else may.
  const styleNonce = crypto.randomUUID()
  const app = new Hono()

  app.use(
    secureHeaders({
      strictTransportSecurity: false,
      contentSecurityPolicy: {
        defaultSrc: ["'self'"],
        styleSrc: ["'self'", `'nonce-${styleNonce}'`],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'none'"],
        frameAncestors: ["'none'"],
      },
    }),
  )
  app.route('/api', apiRoutes(session))
  app.get('/', async (c) => {
    const page = await readFile(packagePath('out', 'renderer', 'index.html'), 'utf8')
    const theme = THEMES.find((name) => name === readPreferences().theme) ?? 'system'
    const filled = page.replace(NONCE_PLACEHOLDER, styleNonce).replace(THEME_PLACEHOLDER, theme)
    return c.html(filled, 200, { 'Cache-Control': 'no-store' })
  })
  app.get('/assets/:name{[\\w][\\w.-]*}', async (c) => {
    const name = c.req.param('name')
    const body = await readFile(packagePath('out', 'renderer', 'assets', name)).catch(() => undefined)
    if (!body) return c.notFound()
    const type = getMimeType(name) ?? 'application/octet-stream'
    return c.body(body, 200, {
      'Content-Type': type,
      'Cache-Control': 'private, max-age=31536000, immutable',
    })
  })

  return {
    fetch: async (request) => app.fetch(request),
    openProject: (folder, options) =>
      session.switchTo(() => (options?.create ? Project.openOrCreate(folder) : Project.open(folder))),
    close: () => session.close(),
  }
}
