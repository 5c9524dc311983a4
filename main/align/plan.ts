// What each utterance is aligned from: its own phones, a string of phones, its word tier or its transcript.
import {
  isBlank,
  phoneItems,
  spanOf,
  SYLLABLE_TIER_NAME,
  WORD_TIER,
  type Annotation,
  type Span,
} from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { isPause } from '../../common/phone-set.ts'
import type { WordChoices } from '../../common/pronunciation.ts'
import { msToSamples } from '../../common/time.ts'
import { asPrompted, promptTextsOf } from '../catalogue/as-prompted.ts'
import { readAlignmentRecord, type AlignmentRecord } from '../corpus/alignments.ts'
import type { Project } from '../corpus/project.ts'
import { textOfWordTier } from '../corpus/transcripts.ts'
import { listsPauses, waitingPhones } from '../corpus/untimed-phones.ts'
import type { Utterance } from '../corpus/utterances.ts'
import { transcriberOf, type Transcriber } from '../lexicon/transcriber.ts'
import { promptedDiphone } from '../record/prompts.ts'
import { anchorSamples, hasDecisionsIn } from './anchors.ts'
import { labelledPassages } from './labelled-passages.ts'
import { passageOfPhones, passageOfSlots, passageOfWords, type Slot } from './new-passages.ts'
import { PassageBuilder, type Passage } from './passage.ts'
import { Refusal } from './refusal.ts'
import type { SoundTable } from './sounds.ts'

/** Without times to cut it by, a recording is searched whole. */
const LONGEST_MINUTES = 5
const SLOTS_SECONDS = 30
/** Labels whose lengths differ by no more than rounding were only spread out. */
const EVEN_WITHIN_MS = 1

export interface Part {
  passage: Passage
  /** For a passage of new phones: the span that they fill, and the words that they say. */
  fills?: Span & { words: WordChoices[]; setsWords: boolean }
}

export interface Plan {
  utterance: Utterance
  parts: Part[]
  record: AlignmentRecord | null
  /** What the transcript has that could not be read. */
  unread?: string[]
  /** The present times of its phones say nothing. */
  ignoresTimes?: boolean
}

export interface PlanOptions {
  fromScratch?: boolean
  /** Imported phones give way to the transcript, unless a person has worked on them. */
  fromText?: boolean
  /** What does not match its transcript is aligned all the same. */
  forces?: boolean
}

const wholeOf = ({ sampleCount }: Annotation): Span => ({ startSample: 0, endSample: sampleCount })

const isLong = (samples: number, sampleRate: number) => samples > LONGEST_MINUTES * 60 * sampleRate

function refuseIfLong({ startSample, endSample }: Span, sampleRate: number): void {
  if (isLong(endSample - startSample, sampleRate))
    throw new Refusal(
      'too-long',
      `It runs for over ${LONGEST_MINUTES} minutes with no times. Split it, or put each sentence in an interval of the word tier.`,
    )
}

const unknownWords = (words: string[]) =>
  new Refusal(
    'unknown-words',
    `No pronunciation is known for ${[...new Set(words)].join(', ')}. Add them to the lexicon, or import a dictionary.`,
  )

function isSpreadOut(annotation: Annotation): boolean {
  const items = phoneItems(annotation)
  const lengths = items.slice(2, -1).map(({ sample }, at) => sample - items[at + 1]!.sample)
  return (
    lengths.length > 2 &&
    lengths.every(
      (length) => Math.abs(length - lengths[0]!) <= msToSamples(EVEN_WITHIN_MS, annotation.sampleRate),
    )
  )
}

/** Whether phones and words can be made from a transcript at no cost to what a person has placed. */
function isFreeForText(annotation: Annotation): boolean {
  const tiers = annotation.tiers.filter(({ name }, at) => at === WORD_TIER || name === SYLLABLE_TIER_NAME)
  return (
    anchorSamples({ ...annotation, tiers }).size === 0 && !hasDecisionsIn(annotation, wholeOf(annotation))
  )
}

export class Planner {
  readonly sounds: SoundTable
  readonly #project: Project
  readonly #options: PlanOptions
  #seeksPauses?: boolean
  #transcriber?: Promise<Transcriber>
  #promptTexts?: Set<string>

  constructor(project: Project, sounds: SoundTable, options: PlanOptions = {}) {
    this.sounds = sounds
    this.#project = project
    this.#options = options
  }

  /** The front end takes a moment to load, and a corpus of phones never needs it. */
  async say(text: string): Promise<{ words: WordChoices[]; unread: string[] }> {
    const { words, unknown, unread } = (await (this.#transcriber ??= transcriberOf(this.#project)))(text)
    if (unknown.length > 0) throw unknownWords(unknown)
    return { words, unread }
  }

  builder({ id, annotation }: Utterance, span: Span): PassageBuilder {
    return new PassageBuilder(this.sounds, id, annotation.sampleRate, span)
  }

  /** Throws a `Refusal`. */
  async plan(utterance: Utterance): Promise<Plan> {
    const { id, text, annotation } = utterance
    const { fromScratch, fromText } = this.#options
    const record = readAlignmentRecord(this.#project, id)
    const isUntouched = annotation.status === 'automatic'
    if (phoneItems(annotation).some(({ label }) => !isPause(label))) {
      // An import may have put marks on the aligner's phones.
      const isOwn = record?.source === 'text' && isFreeForText(annotation)
      const saysAgain = isUntouched && text !== '' && (fromText || isOwn)
      return saysAgain ? this.#fromText(utterance, text) : this.#fromLabels(utterance, record)
    }
    const hasWords = !isBlank(annotation.tiers[WORD_TIER]!)
    const hasAnchors = anchorSamples(annotation).size > 0
    if (phoneItems(annotation).some(({ by }) => by !== undefined))
      throw new Refusal(
        'no-transcript',
        'A person has put boundaries on its phone tier, and no phones. Label them, or delete them.',
      )
    const phones = waitingPhones(this.#project, id)
    if (phones.some((label) => !isPause(label)) && !(fromText && text))
      return this.#fromPhones(utterance, phones)
    if (hasWords && (hasAnchors || !isUntouched || !fromScratch)) return this.#fromWordTier(utterance)
    if (!isUntouched && !isFreeForText(annotation))
      throw new Refusal(
        'no-transcript',
        'A person has put boundaries or marks on it, and no words or phones. Label them, or delete them.',
      )
    return this.#fromText(utterance, text || textOfWordTier(annotation))
  }

  /** On a person's word, the transcript replaces the phones and the words, edited or not. */
  async planFromText(utterance: Utterance): Promise<Plan> {
    if (!isFreeForText(utterance.annotation))
      throw new UserError(
        'A person has placed a boundary or a mark in this utterance, so its phones are kept. Correct the word in the word tier, and pronounce that word again.',
      )
    return this.#fromText(utterance, utterance.text)
  }

  #fromLabels(utterance: Utterance, record: AlignmentRecord | null): Plan {
    const { annotation } = utterance
    const items = phoneItems(annotation)
    const isEven = !record && annotation.status !== 'done' && isSpreadOut(annotation)
    if (isEven) refuseIfLong(wholeOf(annotation), annotation.sampleRate)
    const ignoresTimes = isEven || this.#options.fromScratch
    const imported = record ? record.importedSamples : items.map(({ sample }) => sample)
    const importedSamples = ignoresTimes || imported?.length !== items.length ? undefined : imported
    const longestSeconds =
      ignoresTimes && !isLong(annotation.sampleCount, annotation.sampleRate) ? Infinity : undefined
    const passages = labelledPassages(this.sounds, utterance, { importedSamples, longestSeconds })
    return {
      utterance,
      parts: passages.map((passage) => ({ passage })),
      ignoresTimes,
      record: { source: record?.source ?? 'phones', ...(importedSamples && { importedSamples }) },
    }
  }

  #whole(utterance: Utterance): Span {
    const span = wholeOf(utterance.annotation)
    refuseIfLong(span, utterance.annotation.sampleRate)
    return span
  }

  #fromPhones(utterance: Utterance, labels: string[]): Plan {
    const span = this.#whole(utterance)
    this.#seeksPauses ??= !listsPauses(this.#project)
    const passage = passageOfPhones(this.builder(utterance, span), labels, this.#seeksPauses)
    return {
      utterance,
      parts: [{ passage, fills: { ...span, words: [], setsWords: false } }],
      record: { source: 'phones' },
    }
  }

  /** It was read for a diphone, in the studio or elsewhere. */
  #isPrompt({ id }: Utterance, text: string): boolean {
    this.#promptTexts ??= promptTextsOf(this.#project)
    return this.#promptTexts.has(text) || promptedDiphone(this.#project, id) !== undefined
  }

  async #fromText(utterance: Utterance, text: string): Promise<Plan> {
    const { words: choices, unread } = text ? await this.say(text) : { words: [], unread: [] }
    const words = this.#isPrompt(utterance, text) ? asPrompted(choices) : choices
    if (words.length === 0 && unread.length > 0) throw unknownWords(unread)
    if (words.length === 0)
      throw new Refusal('no-transcript', 'It has neither words to say nor phones. Import its transcript.')
    const span = this.#whole(utterance)
    const passage = passageOfWords(this.builder(utterance, span), words)
    return {
      utterance,
      parts: [{ passage, fills: { ...span, words, setsWords: true } }],
      record: { source: 'text' },
      unread,
    }
  }

  async #fromWordTier(utterance: Utterance): Promise<Plan> {
    const { tiers, sampleCount, sampleRate } = utterance.annotation
    const runs: Slot[][] = [[]]
    const unread: string[] = []
    for (const [index, { label }] of tiers[WORD_TIER]!.items.entries()) {
      const span = spanOf(tiers[WORD_TIER]!, index, sampleCount)
      const said = isPause(label) ? { words: [], unread: [] } : await this.say(label)
      if (said.words.length > 0) refuseIfLong(span, sampleRate)
      if (span.startSample - (runs.at(-1)![0]?.startSample ?? 0) > SLOTS_SECONDS * sampleRate) runs.push([])
      runs.at(-1)!.push({ ...span, words: said.words })
      unread.push(...said.unread)
    }
    const parts: Part[] = []
    for (const slots of runs) {
      const span = { startSample: slots[0]!.startSample, endSample: slots.at(-1)!.endSample }
      const words = slots.flatMap((slot) => slot.words)
      if (words.length > 0)
        parts.push({
          passage: passageOfSlots(this.builder(utterance, span), slots),
          fills: { ...span, words, setsWords: false },
        })
    }
    return { utterance, parts, record: { source: 'phones' }, unread }
  }
}
