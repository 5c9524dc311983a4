import { Hono, type Context as HonoContext } from 'hono'
import { z } from 'zod'
import { CHANNELS_HEADER, PROJECT_HEADER } from '../../common/api/headers.ts'
import { INPUTS, type Input, type Route } from '../../common/api/inputs.ts'
import { StaleError, UserError } from '../../common/errors.ts'
import { outlineOf } from '../contours/outline.ts'
import { locateRecording, readChannels } from '../corpus/recordings.ts'
import { storeUpload } from '../corpus/uploads.ts'
import { explain, systemCause } from '../files/explain.ts'
import type { Context } from './context.ts'
import { HANDLERS } from './handlers.ts'
import type { Session } from './session.ts'

const position = z.coerce.number().int().nonnegative()
const audioQuery = z.union([
  z.object({ id: position, startSample: position, endSample: position }),
  z.strictObject({ id: position }),
])

const BINARY = { 'Content-Type': 'application/octet-stream' }
const bytesOf = (arrays: Float32Array[]) =>
  Buffer.concat(
    arrays.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength)),
  )

function validated<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = schema.safeParse(value)
  if (error) throw new UserError(`The request is not valid. ${z.prettifyError(error)}`)
  return data
}

function answer<R extends Route>(route: R, body: unknown, context: Context) {
  return HANDLERS[route](validated<unknown>(INPUTS[route], body) as Input<R>, context)
}

/** Everything under `/api`. */
export function apiRoutes(session: Session): Hono {
  const api = new Hono()
  const contextOf = (c: HonoContext): Context => ({
    session,
    get project() {
      return session.project(c.req.header(PROJECT_HEADER))
    },
  })

  for (const route of Object.keys(INPUTS) as Route[]) {
    api.post(`/${route}`, async (c) => {
      const body: unknown = await c.req.json().catch(() => undefined)
      return Response.json(await answer(route, body, contextOf(c)))
    })
  }

  // Float32 samples: the speech, then as many of Lx where there is one.
  api.get('/audio', async (c) => {
    const query = validated(audioQuery, c.req.query())
    const recording = await locateRecording(contextOf(c).project, query.id)
    const channels = await readChannels(recording, 'startSample' in query ? query : undefined)
    return c.body(bytesOf(channels), 200, { ...BINARY, [CHANNELS_HEADER]: String(channels.length) })
  })

  api.get('/outline', async (c) => {
    const outline = await outlineOf(contextOf(c).project, validated(position, c.req.query('id')))
    return c.body(outline, 200, BINARY)
  })

  api.put('/upload', async (c) => {
    const name = validated(z.string(), c.req.query('name'))
    return c.json({
      path: await storeUpload(contextOf(c).project, name, c.req.raw.body ?? new Blob([]).stream()),
    })
  })

  api.all('*', (c) => c.json({ error: `There is no route ${c.req.method} ${c.req.path}.` }, 404))
  api.onError((error, c) => {
    const isExpected = error instanceof UserError || systemCause(error) !== undefined
    if (!isExpected) console.error(error)
    return c.json({ error: explain(error) }, error instanceof StaleError ? 409 : isExpected ? 400 : 500)
  })
  return api
}
