import { diphoneName } from '../../common/segments.ts'
import type { DiphoneVoice, VoiceDiphone } from './voice-format.ts'

export interface VoiceIndex {
  /** What the voice calls a pause. */
  silence: string
  phones: string[]
  /** The recorded diphone that sounds for a pair, which for a borrowed one has other names. */
  find(left: string, right: string): VoiceDiphone | undefined
}

export function indexOfVoice({ diphones, copies }: DiphoneVoice): VoiceIndex {
  // Of two entries of one name, MBROLA plays the first.
  const byName = new Map(diphones.toReversed().map((one) => [diphoneName(one.left, one.right), one]))
  const find = (left: string, right: string) => byName.get(diphoneName(left, right))
  for (const { from, to } of copies)
    byName.set(diphoneName(to.left, to.right), find(to.left, to.right) ?? find(from.left, from.right)!)
  const names = [...diphones, ...copies.map(({ to }) => to)]
  const phones = [...new Set(names.flatMap(({ left, right }) => [left, right]))]
  return { silence: diphones.at(-1)!.left, phones, find }
}
