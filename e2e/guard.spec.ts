import { expect } from '@playwright/test'
import { readdirSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { INPUTS } from '../common/api/inputs.ts'
import { test } from './fixtures.ts'
import { ROOT } from './shells.ts'

/** `fetch` would not send a Host of our choosing. Whatever the headers say, this goes to `url` alone. */
function statusOf(url, [method, path], headers) {
  return new Promise((resolve, reject) => {
    const options = { host: url.hostname, port: url.port, method, path, headers, agent: false }
    request(options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end()
  })
}

test('every route and asset wants the token, and its own Host and Origin', async ({ serve, scratch }) => {
  const { url } = await serve(join(scratch, 'project'))
  const token = url.searchParams.get('token')
  const assets = readdirSync(join(ROOT, 'out', 'renderer', 'assets')).map((name) => [
    'GET',
    `/assets/${name}`,
  ])
  const served = [
    ...[['GET', '/'], ...assets, ['GET', '/api/audio'], ['GET', '/api/outline'], ['PUT', '/api/upload']],
    ...Object.keys(INPUTS).map((route) => ['POST', `/api/${route}`]),
  ]
  const others = [
    ['HEAD', '/'],
    ['OPTIONS', '/api/studio/state'],
    ['GET', '/nothing'],
  ]
  const bearer = { Authorization: `Bearer ${token}` }
  const cookie = { Cookie: `madi-${url.port}=${token}` }

  for (const [headers, status] of [
    [{}, 401],
    [{ Authorization: `Bearer ${token.slice(1)}` }, 401],
    [{ Cookie: `madi-${url.port}=` }, 401],
    [{ ...bearer, Host: `studio.invalid:${url.port}` }, 403],
    [{ ...cookie, Host: `127.0.0.1.studio.invalid:${url.port}` }, 403],
    [{ ...cookie, Origin: 'http://studio.invalid' }, 403],
    [{ ...cookie, Origin: 'http://127.0.0.1:1' }, 403],
    [{ ...cookie, Origin: 'null' }, 403],
  ]) {
    const admitted = []
    for (const target of [...served, ...others])
      if ((await statusOf(url, target, headers)) !== status) admitted.push(target)
    expect(admitted, JSON.stringify(headers)).toEqual([])
  }

  // With no body, each route is reached and does nothing.
  for (const target of served)
    expect([200, 400], target[1]).toContain(await statusOf(url, target, { ...cookie, Origin: url.origin }))
  expect(await statusOf(url, ['POST', `/api/studio/state?token=${token}`], {})).toBe(401)
  for (const path of ['/assets/../../main/cli.js', '/assets/..%2f..%2fmain%2fcli.js', '/package.json'])
    expect(await statusOf(url, ['GET', path], bearer)).toBe(404)
  expect(await statusOf(url, ['POST', '/api/studio/state'], { ...bearer, 'Content-Length': 2 ** 30 })).toBe(
    413,
  )
})
