// A plan for one word. Its edges hold, and so does all outside it.
import { isDeepStrictEqual } from 'node:util'
import {
  indexAt,
  phoneItems,
  spanOf,
  WORD_TIER,
  type Annotation,
  type Item,
  type Span,
} from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { isPause } from '../../common/phone-set.ts'
import type { WordChoices } from '../../common/pronunciation.ts'
import { segmentsOf, speechSpans } from '../../common/segments.ts'
import type { AlignmentRecord } from '../corpus/alignments.ts'
import type { Utterance } from '../corpus/utterances.ts'
import { hasDecisionsIn } from './anchors.ts'
import { labelledPassages } from './labelled-passages.ts'
import { passageOfSlots } from './new-passages.ts'
import type { Plan, Planner } from './plan.ts'
import { Refusal } from './refusal.ts'
import { APART, phonesOf, wayAfter, wayBefore } from './word-lattice.ts'

/** Levels are relative to the loud frames, so a word is heard with the speech around it. */
const CONTEXT_SECONDS = 3

const phonesIn = (annotation: Annotation, { startSample, endSample }: Span): Item[] =>
  phoneItems(annotation).filter(({ sample }) => sample >= startSample && sample < endSample)

function wordAt({ tiers, sampleCount }: Annotation, index: number): (Span & { label: string }) | undefined {
  const label = tiers[WORD_TIER]!.items[index]?.label ?? ''
  return isPause(label) ? undefined : { ...spanOf(tiers[WORD_TIER]!, index, sampleCount), label }
}

/** The rules run across an edge of the word if the neighbour's phones show that they did. */
async function sayInContext(planner: Planner, annotation: Annotation, index: number): Promise<WordChoices[]> {
  const [before, word, after] = [-1, 0, 1].map((step) => wordAt(annotation, index + step))
  const { words: alone } = await planner.say(word!.label)
  const said = await planner.say([before?.label, word!.label, after?.label].join(' ')).catch(Refusal.caught)
  const first = before ? 1 : 0
  if (said instanceof Refusal || alone.length !== 1 || said.words.length !== first + 1 + (after ? 1 : 0))
    return alone

  const waysOf = (neighbour: Span | undefined, at: number, wayOf: typeof wayAfter) => {
    const phones = neighbour ? phonesIn(annotation, neighbour).map(({ label }) => label) : []
    const matching = said.words[at]?.variants.filter((variant) =>
      isDeepStrictEqual(phonesOf(variant), phones),
    )
    return matching?.length ? matching.map(wayOf) : [APART]
  }
  const [waysIn, waysOut] = [waysOf(before, first - 1, wayAfter), waysOf(after, first + 1, wayBefore)]
  const variants = said.words[first]!.variants.filter(
    (variant) => waysIn.includes(wayBefore(variant)) && waysOut.includes(wayAfter(variant)),
  ).map((variant) => ({ ...variant, linksBefore: false, linksAfter: false }))
  return variants.length > 0 ? [{ ...alone[0]!, variants }] : alone
}

async function pronouncingPlan(
  planner: Planner,
  utterance: Utterance,
  index: number,
): Promise<Plan['parts']> {
  const { annotation } = utterance
  const { label, ...span } = wordAt(annotation, index)!
  if (hasDecisionsIn(annotation, span))
    throw new UserError(
      'A person has placed a boundary or a mark inside this word, so its phones are kept. Relabel them, and realign the word.',
    )
  const words = await sayInContext(planner, annotation, index)
  if (words.length === 0) throw new UserError(`There is nothing to say in "${label}".`)
  const context = CONTEXT_SECONDS * annotation.sampleRate
  const around = {
    startSample: Math.max(0, span.startSample - context),
    endSample: Math.min(annotation.sampleCount, span.endSample + context),
  }
  const slots = [
    { startSample: around.startSample, endSample: span.startSample, words: [] },
    { ...span, words },
    { startSample: span.endSample, endSample: around.endSample, words: [] },
  ].filter(({ startSample, endSample }) => startSample < endSample)
  return [
    {
      passage: passageOfSlots(planner.builder(utterance, around), slots),
      fills: { ...span, words, setsWords: false },
    },
  ]
}

/** With no word at the sample, the stretch between two pauses stands for one. */
export async function wordPlan(
  planner: Planner,
  utterance: Utterance,
  sample: number,
  pronounces: boolean,
  record: AlignmentRecord | null,
): Promise<Plan> {
  const { annotation } = utterance
  const index = indexAt(annotation.tiers[WORD_TIER]!.items, sample)
  const word = wordAt(annotation, index)
  if (word && (pronounces || phonesIn(annotation, word).every(({ label }) => isPause(label))))
    return { utterance, record, parts: await pronouncingPlan(planner, utterance, index) }
  const isAround = ({ startSample, endSample }: Span) => startSample <= sample && sample < endSample
  const within = word ?? (pronounces ? undefined : speechSpans(segmentsOf(annotation)).find(isAround))
  if (!within) throw new UserError('There is no word here. Put the cursor inside one.')
  return {
    utterance,
    record,
    parts: labelledPassages(planner.sounds, utterance, { within }).map((passage) => ({ passage })),
  }
}
