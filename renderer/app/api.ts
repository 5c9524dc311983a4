import type { Span } from '../../common/annotation.ts'
import { CHANNELS_HEADER, PROJECT_HEADER, WINDOW_HEADER, WRITE_HEADER } from '../../common/api/headers.ts'
import type { Input, Route } from '../../common/api/inputs.ts'
import type { Fault, Outputs } from '../../common/api/outputs.ts'
import type { Prompt, TakeRef } from '../../common/api/record.ts'
import { IS_WRITE } from '../../common/write-routes.ts'
import { UserError } from '../../common/errors.ts'
import { HeldError, noAnswer, untilAnswered } from './connection.ts'

const WINDOW_ID = crypto.randomUUID()

let projectKey: string | undefined

/** Ties this page's requests to the project that it shows. */
export function bindProject(key: string | undefined): void {
  projectKey = key
}

function lost(): never {
  throw noAnswer()
}

async function request(path: string, init: RequestInit = {}, writeId?: string): Promise<Response> {
  const headers = new Headers({ [WINDOW_HEADER]: WINDOW_ID })
  if (projectKey) headers.set(PROJECT_HEADER, projectKey)
  if (writeId) headers.set(WRITE_HEADER, writeId)
  const response = await fetch(`/api/${path}`, { ...init, headers }).catch(lost)
  if (response.ok) return response
  const { error, obstacle } = (await response.json().catch(lost)) as Fault
  throw obstacle ? new HeldError(obstacle, error) : new UserError(error)
}

/**
 * A write is sent until it is stored or refused for good. Its id keeps it from landing twice.
 * Make writes through the queue of `useWrites`.
 */
export function call<R extends Route>(route: R, input: Input<R>): Promise<Outputs[R]> {
  const init = { method: 'POST', body: JSON.stringify(input) }
  const writeId = IS_WRITE[route] ? crypto.randomUUID() : undefined
  const send = async () => (await (await request(route, init, writeId)).json().catch(lost)) as Outputs[R]
  return writeId ? untilAnswered(send) : send()
}

export interface Channels {
  speech: Float32Array<ArrayBuffer>
  lx?: Float32Array<ArrayBuffer>
}

export async function fetchAudio(id: number, span?: Span): Promise<Channels> {
  const range = span ? `&startSample=${span.startSample}&endSample=${span.endSample}` : ''
  return channelsOf(await request(`audio?id=${id}${range}`))
}

export async function fetchTake({ promptId, number }: TakeRef): Promise<Channels> {
  return channelsOf(await request(`take?promptId=${promptId}&number=${number}`))
}

/** Like a write, it is sent until it is stored or refused for good. Its sound keeps it from landing twice. */
export function sendTake(
  promptId: number,
  isCutShort: boolean,
  wav: Uint8Array<ArrayBuffer>,
): Promise<Prompt> {
  return untilAnswered(async () => {
    const response = await request(`take?promptId=${promptId}&isCutShort=${isCutShort}`, {
      method: 'PUT',
      body: wav,
    })
    return (await response.json().catch(lost)) as Prompt
  })
}

async function channelsOf(response: Response): Promise<Channels> {
  const samples = new Float32Array(await response.arrayBuffer())
  const length = samples.length / Number(response.headers.get(CHANNELS_HEADER))
  return {
    speech: samples.subarray(0, length),
    lx: length < samples.length ? samples.subarray(length) : undefined,
  }
}

/** A low and a high value of the speech for each `OUTLINE_STEP_SAMPLES`. */
export async function fetchOutline(id: number): Promise<Float32Array> {
  return new Float32Array(await (await request(`outline?id=${id}`)).arrayBuffer())
}

/** Copies a file into the project, and returns its path there. */
export async function upload(name: string, file: Blob, signal: AbortSignal): Promise<string> {
  const response = await request(`upload?name=${encodeURIComponent(name)}`, {
    method: 'PUT',
    body: file,
    signal,
  })
  return ((await response.json()) as { path: string }).path
}
