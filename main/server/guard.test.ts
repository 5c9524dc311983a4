import { expect, test } from 'vitest'
import { guard } from './guard.ts'

const HOST = '127.0.0.1:4000'
const app = guard(
  'secret',
  async () => new Response('studio', { headers: { 'Content-Security-Policy': 'kept' } }),
)
const ask = (path, headers = {}) => app.request(path, { headers: { Host: HOST, ...headers } })

test('the printed address opens the studio and leaves a cookie that later requests use', async () => {
  const page = await ask('/?token=secret')
  expect([await page.text(), page.headers.get('Content-Security-Policy')]).toEqual(['studio', 'kept'])
  const cookie = page.headers.get('Set-Cookie')
  expect(cookie).toMatch(/HttpOnly; SameSite=Strict/)
  expect((await ask('/api/x', { Cookie: cookie.split(';')[0], Origin: `http://${HOST}` })).status).toBe(200)
})

test('a script may send the token as a bearer, also through a tunnel on another port', async () => {
  expect((await ask('/api/x', { Authorization: 'Bearer secret', Host: 'localhost:9000' })).status).toBe(200)
})

test.each([
  ['no token', {}, 401],
  ['a wrong token', { Authorization: 'Bearer wrong' }, 401],
  ['a foreign Host', { Authorization: 'Bearer secret', Host: 'localhost.example:4000' }, 403],
  ['a foreign Origin', { Authorization: 'Bearer secret', Origin: 'http://127.0.0.1:4001' }, 403],
])('%s is refused', async (_, headers, status) => {
  expect((await ask('/api/x', headers)).status).toBe(status)
})
