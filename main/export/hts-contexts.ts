// Where each phone stands in its syllable, word, phrase and utterance.
import { spanOf, type Annotation, type BreakLevel } from '../../common/annotation.ts'
import { EDGE_LEVEL, joinNear, joinsOf, levelOf, type Join } from '../../common/joins.ts'
import { classOf, detailsOf, type PhoneSet } from '../../common/phone-set.ts'
import { segmentsOf, type Segment } from '../../common/segments.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { TONE_DIGITS, type HtsPhone } from '../labels/hts-writer.ts'

const TONES_TIER = 'tones'
const LEAST_PHRASE_LEVEL = 2
/** The velar nasal, in the usual spellings, never opens a syllable. */
const CODA_ONLY = /^(ng|NG|N|O|ŋ|\u11bc)$/

/** A phone, with the join that follows it. */
interface Phone extends Join {
  level: BreakLevel
  levelBefore: BreakLevel
}

export interface PhoneContext {
  segment: Segment
  /** Only in the last syllable of a word that has a boundary tone. */
  toneDigit?: number
  fields: HtsPhone['fields']
}

export function contextsOf(
  annotation: Annotation,
  thresholdsMs: ThresholdsMs,
  phoneSet: PhoneSet,
): PhoneContext[] {
  const joins = joinsOf(annotation)
  const levels = joins.map((join) => levelOf(join, thresholdsMs))
  const phones = joins.map((join, at): Phone => ({
    ...join,
    level: levels[at]!,
    levelBefore: levels[at - 1] ?? EDGE_LEVEL,
  }))
  const words = splitAfter(phones, ({ isWordEdge, level }) => isWordEdge || level > 0)
  const phrases = splitAfter(words, (word) => word.at(-1)!.level >= LEAST_PHRASE_LEVEL)
  const tones = tonesAt(
    annotation,
    words.map((word) => word.at(-1)!),
  )
  const whole = { HN: phrases.length, UW: words.length }

  const ofPhones = placed(phrases).flatMap(([phrase, HF, HB]) =>
    placed(phrase).flatMap(([word, WF, WB]) => {
      const syllables = syllablesOf(word, phoneSet)
      const WT = tones.get(word.at(-1)!)
      const ofWord = { SN: syllables.length, WL: word[0]!.levelBefore, WR: word.at(-1)!.level, WT, WF, WB }
      const above = { ...ofWord, WN: phrase.length, HF, HB, ...whole }
      return placed(syllables).flatMap(([syllable, SF, SB]) =>
        placed(syllable).map(([{ phone, level, levelBefore }, PF, PB]): PhoneContext => ({
          segment: phone,
          toneDigit: SB === 1 ? WT : undefined,
          fields: { BL: levelBefore, BR: level, PF, PB, SF, SB, ...above },
        })),
      )
    }),
  )
  let passed = 0
  return segmentsOf(annotation).map((segment) => {
    if (!segment.isPause) return ofPhones[passed++]!
    const level = levels[passed - 1] ?? EDGE_LEVEL
    return { segment, fields: { BL: level, BR: level, ...whole } }
  })
}

/** The marks of the `tones` tier, each at its point or at its interval's end. Another label has no digit. */
export function toneMarksOf({ tiers, sampleCount }: Annotation): { sample: number; digit?: number }[] {
  const tier = tiers.find(({ name }) => name.trim().toLowerCase() === TONES_TIER)
  return (tier?.items ?? []).flatMap(({ label }, index) => {
    const name = label.trim().toLowerCase()
    const digit = Object.entries(TONE_DIGITS).find(([tone]) => tone === name)?.[1]
    return name === '' ? [] : [{ sample: spanOf(tier!, index, sampleCount).endSample, digit }]
  })
}

/** A tone belongs to the nearest word end, which takes in the pause after it. */
function tonesAt(annotation: Annotation, wordEnds: Join[]): Map<Join | undefined, number | undefined> {
  const marks = toneMarksOf(annotation).filter(({ digit }) => digit !== undefined)
  return new Map(marks.map(({ sample, digit }) => [joinNear(wordEnds, sample), digit]))
}

/** A syllable for each vowel. Of the consonants between two, the later vowel takes a glide and one more. */
function syllablesOf(word: Phone[], phoneSet: PhoneSet): Phone[][] {
  const symbols = word.map(({ phone }) => phone.symbol)
  const classes = symbols.map((symbol) => classOf(phoneSet, symbol))
  const canOpen = (at: number) =>
    classes[at] !== 'vowel' &&
    !CODA_ONLY.test(symbols[at]!) &&
    !detailsOf(phoneSet, symbols[at]!).features.includes('coda')
  const starts = [...classes.keys()]
    .filter((at) => classes[at] === 'vowel')
    .slice(1)
    .map((vowel) => (classes[vowel - 1] === 'glide' ? vowel - 1 : vowel))
    .map((start) => (canOpen(start - 1) ? start - 1 : start))
  return [0, ...starts].map((start, at) => word.slice(start, starts[at]))
}

function splitAfter<Part>(parts: Part[], isLast: (part: Part) => boolean): Part[][] {
  const groups: Part[][] = []
  for (const [at, part] of parts.entries()) {
    if (at === 0 || isLast(parts[at - 1]!)) groups.push([])
    groups.at(-1)!.push(part)
  }
  return groups
}

/** Each part with its place from the front and from the back, both from 1. */
function placed<Part>(parts: Part[]): [part: Part, forward: number, backward: number][] {
  return parts.map((part, at) => [part, at + 1, parts.length - at])
}
