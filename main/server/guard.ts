import { Hono } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { createHash, timingSafeEqual } from 'node:crypto'
import type { Fault } from '../../common/api/outputs.ts'

/** Any port, since an SSH tunnel may end on another. A foreign name here means DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(?::(\d+))?$/

const digest = (text: string) => createHash('sha256').update(text).digest()

/** Lets through only the pages and scripts that were given this run's token. */
export function guard(token: string, fetch: (request: Request) => Promise<Response>): Hono {
  const isToken = (given?: string) => given !== undefined && timingSafeEqual(digest(given), digest(token))

  return new Hono().all('*', async (c) => {
    const host = c.req.header('Host') ?? ''
    const origin = c.req.header('Origin')
    const loopback = LOOPBACK_HOST.exec(host)
    if (!loopback || (origin !== undefined && origin !== `http://${host}`)) {
      return c.json({ error: 'The studio answers only its own pages, on this machine.' }, 403)
    }

    // Cookies ignore ports, so each studio needs a name of its own.
    const cookie = `madi-${loopback[2] ?? 80}`
    const given = c.req.query('token')
    if (c.req.path === '/' && isToken(given)) {
      setCookie(c, cookie, token, { httpOnly: true, sameSite: 'Strict', path: '/' })
      const page = await fetch(c.req.raw)
      return c.newResponse(page.body, page)
    }
    const bearer = c.req.header('Authorization')?.replace(/^Bearer /, '')
    if (isToken(getCookie(c, cookie)) || isToken(bearer)) return fetch(c.req.raw)

    const error =
      'This page lacks the token of the running studio. Open the full address that "madi serve" printed.'
    return c.req.path === '/' ? c.text(error, 401) : c.json({ error, obstacle: 'token' } satisfies Fault, 401)
  })
}
