import type { Hit, HitPhone } from '../../common/api/search.ts'
import { partsOf } from '../../common/hits.ts'
import { samplesToMs } from '../../common/time.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import type { ListedHit } from './follow-edits.ts'

const CONTEXT_PHONES = 2

const spelt = (phones: HitPhone[], between = ' ') => legible(phones.map(({ label }) => label).join(between))

export const stateOf = (hit: ListedHit): string =>
  t(hit.isGone ? 'deleted' : hit.isConfirmed ? 'confirmed' : 'not yet confirmed')

/** A hit in the words of a list or a sheet. */
export function describeHit(hit: ListedHit) {
  const { before, own, after } = partsOf(hit)
  const name = hit.target === 'word' ? legible(hit.word) : spelt(own, ' + ')
  const parts: Pick<Hit, 'startSample' | 'endSample'>[] = hit.target === 'join' ? own : [hit]
  const lengthsMs = parts.map((part) =>
    Math.round(samplesToMs(part.endSample - part.startSample, hit.sampleRate)),
  )
  const length = `${lengthsMs.join('+')} ms`
  const seconds = ((hit.boundarySample ?? hit.startSample) / hit.sampleRate).toFixed(2)
  const place = t('{stem} at {seconds} s', { stem: hit.stem, seconds })
  return {
    before: spelt(before.slice(-CONTEXT_PHONES)),
    name,
    after: spelt(after.slice(0, CONTEXT_PHONES)),
    length,
    /** Its word, or else its time. */
    landmark: legible(hit.word) || t('{seconds} s', { seconds }),
    summary: [name, length, hit.target !== 'word' && legible(hit.word), place, stateOf(hit)]
      .filter(Boolean)
      .join(', '),
  }
}
