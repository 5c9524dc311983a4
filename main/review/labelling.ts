import { phoneItems } from '../../common/annotation.ts'
import { classOf, detailsOf, type PhoneClass, type PhoneSet } from '../../common/phone-set.ts'
import { segmentsOf, type Segment } from '../../common/segments.ts'
import { samplesToMs } from '../../common/time.ts'
import type { Opinion } from '../align/second-opinion.ts'
import type { Utterance } from '../corpus/utterances.ts'
import type { Hearing } from './recordings/hearing.ts'

/** A phone or a whole pause. */
export interface Phone extends Pick<Segment, 'symbol' | 'isPause' | 'startSample' | 'firstIndex'> {
  phoneClass: PhoneClass | 'pause'
  /** As the phone set lists them. */
  features: string[]
  startMs: number
  endMs: number
  /** No person has settled the boundary at its start. */
  isOpen: boolean
}

/** An utterance as the cues see it. Boundary `at` lies between phones `at - 1` and `at`. */
export interface Labelling {
  id: number
  sampleRate: number
  phones: Phone[]
  hearing?: Hearing
  opinion?: Opinion
}

export const lengthMs = ({ startMs, endMs }: Phone): number => endMs - startMs

const SONORANTS: Phone['phoneClass'][] = ['vowel', 'glide', 'nasal', 'liquid']

/** It sounds, and is voiced, from its first moment. A stop starts in silence, and a fricative may be too faint to hear. */
export const isSonorant = ({ phoneClass }: Phone): boolean => SONORANTS.includes(phoneClass)

export function labellingOf(
  { id, annotation }: Pick<Utterance, 'id' | 'annotation'>,
  phoneSet: PhoneSet,
): Labelling {
  const { sampleRate, status } = annotation
  const items = phoneItems(annotation)
  const phones = segmentsOf(annotation).map(
    ({ symbol, isPause, startSample, endSample, firstIndex }): Phone => {
      return {
        symbol,
        isPause,
        startSample,
        firstIndex,
        phoneClass: isPause ? 'pause' : classOf(phoneSet, symbol),
        features: detailsOf(phoneSet, symbol).features,
        startMs: samplesToMs(startSample, sampleRate),
        endMs: samplesToMs(endSample, sampleRate),
        isOpen: firstIndex > 0 && status !== 'done' && items[firstIndex]!.by === undefined,
      }
    },
  )
  return { id, sampleRate, phones }
}
