import { Hono, type Context as HonoContext } from 'hono'
import { json } from 'node:stream/consumers'
import { z } from 'zod'
import { CHANNELS_HEADER, PROJECT_HEADER, WINDOW_HEADER, WRITE_HEADER } from '../../common/api/headers.ts'
import { INPUTS, type Input, type Route } from '../../common/api/inputs.ts'
import type { Fault } from '../../common/api/outputs.ts'
import { ClosedError, StaleError, UserError } from '../../common/errors.ts'
import { outlineOf } from '../contours/outline.ts'
import { once } from '../corpus/receipts.ts'
import { locateFile, locateRecording, readChannels } from '../corpus/recordings.ts'
import { storeUpload } from '../corpus/uploads.ts'
import { onBehalfOf } from '../corpus/window.ts'
import { explain, isDiskRefusal, systemCause } from '../files/explain.ts'
import { recordingOfTake } from '../record/choose-take.ts'
import { listPrompts } from '../record/list-prompts.ts'
import { storeTake } from '../record/store-take.ts'
import type { Context } from './context.ts'
import { HANDLERS } from './handlers.ts'
import { limitedBody, MAX_JSON_BYTES, MAX_TAKE_BYTES, MAX_UPLOAD_BYTES, TooLargeError } from './limits.ts'
import type { Session } from './session.ts'

const position = z.coerce.number().int().nonnegative()
const audioQuery = z.union([
  z.object({ id: position, startSample: position, endSample: position }),
  z.strictObject({ id: position }),
])
const newTakeQuery = z.object({ promptId: position, isCutShort: z.stringbool().default(false) })
const takeQuery = z.object({ promptId: position, number: position })

const BINARY = { 'Content-Type': 'application/octet-stream' }
const bytesOf = (arrays: Float32Array[]) =>
  Buffer.concat(
    arrays.map(({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength)),
  )

/** Float32 samples: the speech, then as many of Lx where there is one. */
const sound = (c: HonoContext, channels: Float32Array[]) =>
  c.body(bytesOf(channels), 200, { ...BINARY, [CHANNELS_HEADER]: String(channels.length) })

function validated<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = schema.safeParse(value)
  if (error) throw new UserError(`The request is not valid. ${z.prettifyError(error)}`)
  return data
}

function answer<R extends Route>(route: R, body: unknown, context: Context) {
  return HANDLERS[route](validated<unknown>(INPUTS[route], body) as Input<R>, context)
}

function jsonOf(request: Request): Promise<unknown> {
  return json(limitedBody(request, MAX_JSON_BYTES)).catch((error: unknown) => {
    if (error instanceof TooLargeError) throw error
  })
}

function refusal(error: unknown): Response {
  const refuse = (status: number, obstacle?: Fault['obstacle']) =>
    Response.json({ error: explain(error), obstacle } satisfies Fault, { status })
  if (error instanceof ClosedError) return refuse(409, 'closed')
  if (error instanceof StaleError) return refuse(409)
  if (error instanceof TooLargeError) return refuse(413)
  if (isDiskRefusal(error)) return refuse(400, 'disk')
  if (error instanceof UserError || systemCause(error)) return refuse(400)
  console.error(error)
  return refuse(500)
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

  api.use((c, next) => onBehalfOf(c.req.header(WINDOW_HEADER) ?? null, next))

  for (const route of Object.keys(INPUTS) as Route[]) {
    api.post(`/${route}`, async (c) => {
      const [body, context, writeId] = [await jsonOf(c.req.raw), contextOf(c), c.req.header(WRITE_HEADER)]
      const run = () => answer(route, body, context)
      return Response.json(await (writeId ? once(context.project, writeId, run) : run()))
    })
  }

  api.get('/audio', async (c) => {
    const query = validated(audioQuery, c.req.query())
    const recording = await locateRecording(contextOf(c).project, query.id)
    return sound(c, await readChannels(recording, 'startSample' in query ? query : undefined))
  })

  api.get('/take', async (c) => {
    const { project } = contextOf(c)
    const recording = recordingOfTake(project, validated(takeQuery, c.req.query()))
    return sound(c, await readChannels(await locateFile(project, recording)))
  })

  // A WAV file: the speech, and the Lx as a second channel where there is one.
  api.put('/take', async (c) => {
    const [{ project }, take] = [contextOf(c), validated(newTakeQuery, c.req.query())]
    await storeTake(project, take, limitedBody(c.req.raw, MAX_TAKE_BYTES))
    return c.json(listPrompts(project, take.promptId)[0])
  })

  api.get('/outline', async (c) => {
    const outline = await outlineOf(contextOf(c).project, validated(position, c.req.query('id')))
    return c.body(outline, 200, BINARY)
  })

  api.put('/upload', async (c) => {
    const name = validated(z.string(), c.req.query('name'))
    return c.json({
      path: await storeUpload(contextOf(c).project, name, limitedBody(c.req.raw, MAX_UPLOAD_BYTES)),
    })
  })

  api.all('*', (c) => c.json({ error: `There is no route ${c.req.method} ${c.req.path}.` }, 404))
  api.onError(refusal)
  return api
}
