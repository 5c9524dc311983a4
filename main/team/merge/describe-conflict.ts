import { indexAt, spanOf, type Span } from '../../../common/annotation.ts'
import {
  SIDES,
  type Conflict,
  type CorrectionKind,
  type Side,
  type Version,
} from '../../../common/api/team.ts'
import { msToSamples } from '../../../common/time.ts'
import type { Utterance } from '../../corpus/utterances.ts'
import { cellOf, FIELDS, firstSampleOf, isInserted, type Field } from '../cells.ts'
import { isTier, type Layer, type Role } from '../layers.ts'
import type { Dispute } from './merge-layers.ts'
import { partOf } from './placing.ts'

const CONTEXT_MS = 200
const CLOSURE_CONTEXT_MS = 20
/** Of a longer dispute, the start is shown. */
const LONGEST_WINDOW_MS = 4000

export type Question = Omit<Conflict, 'resolution'>

const KINDS: Partial<Record<Role, CorrectionKind>> & Record<Field, CorrectionKind> = {
  note: 'note',
  transcript: 'transcript',
  flag: 'flag',
  done: 'status',
  addedClosures: 'closure',
  removedClosures: 'closure',
  place: 'boundary',
  label: 'label',
  midSample: 'midPoint',
  leadBefore: 'midPoint',
  chosenAs: 'diphone',
  isBanned: 'ban',
  breakBefore: 'break',
}

export const kindOf = (role: Role, field: Field): CorrectionKind => KINDS[role] ?? KINDS[field]

export function authorsOf({ traces }: Layer, cells: Iterable<string> = traces.keys()): string[] {
  return [...new Set([...cells].flatMap((cell) => traces.get(cell)?.by ?? []))].sort()
}

/** `shown` gives the labels of its picture. */
export function versionOf(
  { id, stem, annotation: { sampleRate, sampleCount } }: Utterance,
  shown: Layer,
  span: Span,
  details: Partial<Version>,
  contextMs = CONTEXT_MS,
): Version {
  const context = msToSamples(contextMs, sampleRate)
  const startSample = Math.max(0, span.startSample - context)
  const longest = msToSamples(LONGEST_WINDOW_MS, sampleRate)
  const endSample = Math.min(sampleCount, span.endSample + context, startSample + longest)
  const first = Math.max(0, indexAt(shown.items, startSample))
  const labels = shown.items
    .slice(first, indexAt(shown.items, endSample) + 1)
    .map(({ label }, at) => ({ label, ...spanOf(shown, first + at, sampleCount) }))
  return {
    ...{ utteranceId: id, stem, sampleRate, ...span, window: { startSample, endSample }, labels },
    ...{ authors: [], value: '', samples: [], machineSamples: [], ...details },
  }
}

/** The interval that a detail is about, or the boundary. */
function spanOfDetail({ merge, key, field }: Extract<Dispute, { key: string }>, sampleCount: number): Span {
  const { list, nodes } = merge.ours
  const at = indexAt(list, nodes.get(key)!.sample)
  const sampleAt = (step: number) => Math.min(list[at + step]!.sample, sampleCount)
  const runsOn = merge.own.kind === 'interval' && ['label', 'midSample', 'isBanned'].includes(field)
  return {
    startSample: sampleAt(field === 'leadBefore' && at > 0 ? -1 : 0),
    endSample: sampleAt(runsOn ? 1 : 0),
  }
}

/** `phones` are shown for a dispute that has no labels of its own. */
export function describeDispute(
  utterance: Utterance,
  layerId: string,
  dispute: Dispute,
  phones: Record<Side, Layer>,
): Question {
  const { merge } = dispute
  const kind = kindOf(merge.own.role, 'field' in dispute ? dispute.field : 'place')

  function version(side: Side): Version {
    const { layer } = merge[side]
    const shown = isTier(layer) ? layer : phones[side]
    if ('field' in dispute) {
      const span = spanOfDetail(dispute, utterance.annotation.sampleCount)
      const value = merge.value(side, dispute.key, dispute.field)
      const authors = authorsOf(layer, [cellOf(dispute.key, dispute.field)])
      if (kind === 'midPoint')
        return versionOf(utterance, shown, span, {
          authors,
          samples: value === undefined ? [] : [Number(value)],
        })
      const samples = span.startSample === span.endSample ? [span.startSample] : []
      return versionOf(utterance, shown, span, { authors, samples, value: String(value ?? '') })
    }
    const part = partOf(merge, dispute.stretch)
    const span = { startSample: dispute.stretch.firstSample, endSample: dispute.stretch.lastSample }
    const details = {
      authors: authorsOf(
        layer,
        part.keys.flatMap((key) => FIELDS.map((field) => cellOf(key, field))),
      ),
      samples: part[side].map(({ sample }) => sample),
      machineSamples: isTier(layer) ? part.keys.filter((key) => !isInserted(key)).map(firstSampleOf) : [],
    }
    return versionOf(utterance, shown, span, details, kind === 'closure' ? CLOSURE_CONTEXT_MS : CONTEXT_MS)
  }

  const [ours, theirs] = SIDES.map(version) as [Version, Version]
  const place = 'field' in dispute ? cellOf(dispute.key, dispute.field) : dispute.stretch.firstSample
  return { id: `${utterance.stem}/${layerId}/${place}`, kind, tier: merge.own.name, ours, theirs }
}
