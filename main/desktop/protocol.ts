import { protocol } from 'electron'
import { SCHEME, isStudioUrl } from './origin.ts'

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ])
}

export function serveScheme(answer: (request: Request) => Promise<Response>): void {
  protocol.handle(SCHEME, (request) =>
    isStudioUrl(request.url) ? answer(request) : new Response(null, { status: 404 }),
  )
}
