import type { UtteranceDetail } from '../../common/api/outputs.ts'
import { call } from '../app/api.ts'

let last: UtteranceDetail | undefined

/** The labels fetched last, as by a prefetch, are not sent again unless they have changed. */
export async function fetchCurrentDetail(id: number): Promise<UtteranceDetail> {
  const held = last
  if (held?.id === id) {
    const head = await call('utterances/head', { id })
    if (head.revision === held.revision) return { ...head, annotation: held.annotation }
  }
  return (last = await call('utterances/get', { id }))
}
