import type { Span } from '../../common/annotation.ts'
import { CHANNELS_HEADER, PROJECT_HEADER } from '../../common/api/headers.ts'
import type { Input, Route } from '../../common/api/inputs.ts'
import type { Outputs } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'

/** The request may or may not have arrived. */
export class ConnectionError extends UserError {}

let projectKey: string | undefined

/** Ties this page's requests to the project that it shows. */
export function bindProject(key: string | undefined): void {
  projectKey = key
}

async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers: HeadersInit = projectKey ? { [PROJECT_HEADER]: projectKey } : {}
  const response = await fetch(`/api/${path}`, { ...init, headers }).catch(() => {
    throw new ConnectionError('Madi is not answering. Check that it is still running.')
  })
  if (!response.ok) throw new UserError(((await response.json()) as { error: string }).error)
  return response
}

export async function call<R extends Route>(route: R, input: Input<R>): Promise<Outputs[R]> {
  const response = await request(route, { method: 'POST', body: JSON.stringify(input) })
  return (await response.json()) as Outputs[R]
}

export interface Channels {
  speech: Float32Array<ArrayBuffer>
  lx?: Float32Array<ArrayBuffer>
}

export async function fetchAudio(id: number, span?: Span): Promise<Channels> {
  const range = span ? `&startSample=${span.startSample}&endSample=${span.endSample}` : ''
  const response = await request(`audio?id=${id}${range}`)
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
