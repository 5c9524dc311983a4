import type { Span } from '../../common/annotation.ts'
import { samplesToMs } from '../../common/time.ts'
import { legible } from '../app/jamo.ts'
import type { Scene, Selection } from './scene.ts'
import { lengthOf } from './view.ts'

const quoted = (label?: string) => label || '(no label)'

function subjectOf(scene: Scene, selection: Selection, span: Span): string {
  switch (selection.kind) {
    case 'range':
      return lengthOf(span) > 0 ? 'Selection' : 'Cursor'
    case 'interval':
      return quoted(scene.tiers[selection.tier]?.items[selection.index]?.label)
    case 'boundary': {
      const tier = scene.tiers[selection.tier]
      const [before, item] = [tier?.items[selection.index - 1], tier?.items[selection.index]]
      return tier?.kind === 'point'
        ? quoted(item?.label)
        : `${quoted(before?.label)} | ${quoted(item?.label)}`
    }
    case 'join':
      return `Break after ${scene.joins[selection.position]?.phone.symbol}`
    case 'mark':
      return `Mid-point of ${scene.midPoints[selection.position]?.segment.symbol}`
  }
}

function originOf(scene: Scene, selection: Selection): string {
  if (selection.kind === 'mark')
    return scene.midPoints[selection.position]?.isPlaced ? 'placed by hand' : 'automatic'
  const item = selection.kind === 'boundary' ? scene.tiers[selection.tier]?.items[selection.index] : undefined
  if (!item?.by) return ''
  if (item.machineSample === undefined) return `inserted by ${item.by}`
  const shiftMs = samplesToMs(item.sample - item.machineSample, scene.sampleRate)
  return `moved ${shiftMs < 0 ? '−' : '+'}${Math.abs(shiftMs).toFixed(1)} ms by ${item.by}`
}

/** The selection in words and figures, for the editor's read-out. */
export function describeSelection(
  scene: Scene,
  selection: Selection,
  span: Span,
): { subject: string; facts: string } {
  const seconds = (sample: number) => (sample / scene.sampleRate).toFixed(4)
  const facts =
    lengthOf(span) > 0
      ? [
          `${seconds(span.startSample)} – ${seconds(span.endSample)} s`,
          `${samplesToMs(lengthOf(span), scene.sampleRate).toFixed(1)} ms`,
        ]
      : [`${seconds(span.startSample)} s`, `sample ${span.startSample}`, originOf(scene, selection)]
  return { subject: legible(subjectOf(scene, selection, span)), facts: facts.filter(Boolean).join('  ·  ') }
}
