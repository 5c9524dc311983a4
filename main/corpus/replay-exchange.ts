import { isDeepStrictEqual } from 'node:util'
import type { Exchanged, Facts } from './utterance-facts.ts'

const isOnSameLabels = (now: Exchanged, other?: Exchanged) =>
  now.imported === (other ?? now).imported && isDeepStrictEqual(now.adopted, other?.adopted)

function replayLayer(now?: Exchanged, from?: Exchanged, to?: Exchanged): Exchanged | undefined {
  if (isDeepStrictEqual(from, to)) return now
  if (!now || !isOnSameLabels(now, from) || !isOnSameLabels(now, to)) return to
  const cells = { ...to?.cells }
  for (const [cell, noted] of Object.entries(now.cells))
    if (isDeepStrictEqual(from?.cells[cell], to?.cells[cell])) cells[cell] = noted
  if (!to && Object.keys(cells).length === 0) return undefined
  return { ...(to ?? { imported: now.imported, overruled: [] }), cells }
}

/**
 * The record of exchanges after a merge is made, undone or redone. An export writes to it outside
 * the log, so only what the merge itself changed is replayed.
 */
export function replayExchange(
  now: Facts['exchanged'],
  from: Facts['exchanged'],
  to: Facts['exchanged'],
): Facts['exchanged'] {
  const layers = Object.keys({ ...to, ...now }).flatMap((id) => {
    const layer = replayLayer(now[id], from[id], to[id])
    return layer ? [[id, layer] as const] : []
  })
  return Object.fromEntries(layers)
}
