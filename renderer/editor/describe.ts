import { PHONE_TIER, type Span } from '../../common/annotation.ts'
import { isKnownLabel } from '../../common/phone-set.ts'
import { samplesToMs } from '../../common/time.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { joinOf, midPointOf, type Scene, type Selection } from './scene.ts'
import { curvesOf, meanLevelDb, meanOver } from './sound/readings.ts'
import type { Sound } from './sound/sound.ts'
import { lengthOf } from './view.ts'

const quoted = (label?: string) => label || t('(no label)')

export function formatDuration(samples: number, sampleRate: number): string {
  const ms = samplesToMs(samples, sampleRate)
  return ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(3)} s`
}

function subjectOf(scene: Scene, selection: Selection, span: Span): string {
  switch (selection.kind) {
    case 'range':
      return t(lengthOf(span) > 0 ? 'Selection' : 'Cursor')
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
      return t('Break after {phone}', { phone: joinOf(scene, selection)?.phone.symbol ?? '' })
    case 'mark':
      return t('Mid-point of {phone}', { phone: midPointOf(scene, selection)?.segment.symbol ?? '' })
    case 'closure':
      return t('Closure')
  }
}

function originOf(scene: Scene, selection: Selection): string {
  const placed = (isByHand?: boolean) => t(isByHand ? 'placed by hand' : 'automatic')
  if (selection.kind === 'mark') return placed(midPointOf(scene, selection)?.isPlaced)
  if (selection.kind === 'closure')
    return placed(scene.closureCorrections.addedSamples.includes(selection.sample))
  const item = 'tier' in selection ? scene.tiers[selection.tier]?.items[selection.index] : undefined
  if (selection.kind === 'interval' && selection.tier === PHONE_TIER && item)
    return !isKnownLabel(scene.phoneSet, item.label)
      ? t('Not in the phone set')
      : item.isBanned
        ? t('Unit banned')
        : ''
  if (selection.kind !== 'boundary' || !item?.by) return ''
  const { by: author, sample, machineSample } = item
  if (machineSample === undefined) return t('inserted by {author}', { author })
  if (machineSample === sample) return t('confirmed by {author}', { author })
  const shift =
    (sample < machineSample ? '−' : '+') + formatDuration(Math.abs(sample - machineSample), scene.sampleRate)
  return t('moved {shift} by {author}', { shift, author })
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
          formatDuration(lengthOf(span), scene.sampleRate),
        ]
      : [`${seconds(span.startSample)} s`, t('sample {sample}', { sample: span.startSample })]
  return {
    subject: legible(subjectOf(scene, selection, span)),
    facts: [...facts, originOf(scene, selection)].filter(Boolean).join('  ·  '),
  }
}

/** What the tracks measure at the cursor, or on average over a stretch, with the colour of each. */
export function describeSound(sound: Sound, span: Span): { text: string; colour: string }[] {
  const { pitchHz, intensityDb, formantsHz } = curvesOf(sound, span)
  const isFromLx = sound.partsOf(sound.glottis, span).some(({ lx }) => lx)
  const [pitch, level] = [meanOver(pitchHz, span), meanLevelDb(intensityDb, span)]
  const formants = formantsHz.flatMap((curves, at) => {
    const hz = meanOver(curves, span)
    return hz ? `F${at + 1} ${Math.round(hz)}` : []
  })
  return [
    { text: pitch ? `F0 ${pitch.toFixed(1)} Hz${isFromLx ? ' (Lx)' : ''}` : '', colour: 'pitch' },
    { text: level ? `${level.toFixed(1)} dB` : '', colour: 'intensity' },
    { text: formants.length > 0 ? `${formants.join('  ')} Hz` : '', colour: 'formant' },
  ].filter(({ text }) => text)
}

/** What was found about the laryngograph, once the stretch has been analysed. */
export function describeLx(sound: Sound, span: Span): string {
  const parts = sound.hasLx ? sound.partsOf(sound.glottis, span) : []
  const lx = parts.find((part) => part.lx)?.lx
  if (!lx) return parts.length > 0 ? t('No usable Lx: closures are from the speech') : ''
  const delay = `${samplesToMs(lx.delaySamples, sound.sampleRate).toFixed(2)} ms`
  return t(lx.polarity === 1 ? 'Lx delayed by {delay}' : 'Lx turned over, and delayed by {delay}', { delay })
}
