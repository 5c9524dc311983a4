// An instance between the diphones that a voice would put around it, with nothing done to hide the joins.
import type { JoinedDiphones, PhonePair } from '../../common/api/diphones.ts'
import { StaleError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { msToSamples } from '../../common/time.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording, readSpeech } from '../corpus/recordings.ts'
import { resample } from '../signal/resample.ts'
import type { InstanceRef } from './choose-instance.ts'
import { instanceAt } from './instances.ts'
import { judgeOf, rankInstances } from './rank-instances.ts'

/** Just enough that a join does not click. */
const FADE_MS = 4

/** Each piece fades in and out, and overlaps the next for that long. */
export function crossFaded(pieces: Float32Array[], mostFadeSamples: number): Float32Array {
  const fade = Math.min(mostFadeSamples, ...pieces.map(({ length }) => length >> 1))
  const joined = new Float32Array(sum(pieces.map(({ length }) => length - fade)) + fade)
  let start = 0
  for (const piece of pieces) {
    piece.forEach((value, at) => {
      joined[start + at]! += value * Math.min(1, (at + 0.5) / fade, (piece.length - at - 0.5) / fade)
    })
    start += piece.length - fade
  }
  return joined
}

/** The commonest diphone that has `symbol` on that side. A pause needs no neighbour. */
function commonest(project: Project, side: keyof PhonePair, symbol: string): PhonePair | undefined {
  if (symbol === PAUSE_SYMBOL) return undefined
  return project.one(
    `SELECT left_phone AS "left", right_phone AS "right" FROM diphones WHERE ${side}_phone = ?
     GROUP BY 1, 2 ORDER BY count(*) DESC, 1, 2 LIMIT 1`,
    symbol,
  )
}

export async function joinNeighbours(project: Project, instance: InstanceRef): Promise<JoinedDiphones> {
  const row = instanceAt(project, instance)
  if (!row) throw new StaleError('That instance has been edited since it was listed. Choose again.')
  const judge = judgeOf(project)
  async function neighbour(name?: PhonePair) {
    const [best] = name ? await rankInstances(project, name, judge, 1) : []
    return name && best && best.drawback !== 'noRecording' ? [{ ...name, ...best }] : []
  }
  const parts = [
    ...(await neighbour(commonest(project, 'right', row.left))),
    { ...row, cut: judge.cutOf(row) },
    ...(await neighbour(commonest(project, 'left', row.right))),
  ]
  const pieces = []
  for (const { utteranceId, cut, sampleRate } of parts) {
    const speech = await readSpeech(await locateRecording(project, utteranceId), cut)
    pieces.push(resample(speech, sampleRate, row.sampleRate))
  }
  return {
    names: parts.map(({ left, right }) => ({ left, right })),
    sampleRate: row.sampleRate,
    samples: Array.from(crossFaded(pieces, msToSamples(FADE_MS, row.sampleRate))),
  }
}
