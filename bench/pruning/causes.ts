// Where pruning's distortion comes from. The test sentences are left out altogether, and the rest are split again.
import type { TextSource } from '../../common/api/speak.ts'
import { formatPercent, sum } from '../../common/numbers.ts'
import { PAPER_RATE } from '../../common/pruning.ts'
import { quietJob } from '../../main/jobs/job.ts'
import { choicesOf, chooseUnits, planPruning, type Plan } from '../../main/prune/choose-units.ts'
import { countingSentences, countSelections } from '../../main/prune/count-selections.ts'
import { distortionOf, meanPerJoin, type Distortion } from '../../main/prune/distortion.ts'
import { FOLDS, holdOut, repeatsOneOf, withUtterances, type Split } from '../../main/prune/hold-out.ts'
import { profileOf } from '../../main/speak/profile.ts'
import { Selector, type Choice } from '../../main/speak/selector.ts'
import { recordedSentence, type Sentence } from '../../main/speak/sentence.ts'
import type { VoiceFile } from '../../main/units/voice-file.ts'

/** The paper's mean: 410,000 units of 14,882 triphones. */
const PAPER_INSTANCES = 28

interface Said extends Distortion {
  phones: number
  fallbacks: number
}

/** One sentence, with and without a pruning. */
interface Pair {
  pruned: Said
  whole: Said
}

function said(selector: Selector, sentence: Sentence, isCounted?: (side: Choice) => boolean): Said {
  const slots = selector.slotsOf(sentence)
  const fallbacks = slots.filter(({ candidates }) => candidates.match !== 'exact').length
  return { ...distortionOf(selector, sentence, isCounted), phones: slots.length, fallbacks }
}

async function benchOf({ training, test }: Split, voice: VoiceFile, text: TextSource | undefined) {
  const profile = profileOf(training)
  const whole = new Selector(training, profile)
  const sentences = test.map((own) => recordedSentence(own)).filter((own) => !whole.faultOf([own]))
  const isTest = repeatsOneOf(test)
  const { sentences: read } = await countingSentences(whole, text, voice, quietJob)
  const counts = await countSelections(
    whole,
    read.filter((own) => !isTest(own)),
    quietJob,
  )
  const optionsOf = (method: Plan['method']) => ({ method, rate: PAPER_RATE, counts })
  return {
    counts,
    planOf: (method: Plan['method']) => planPruning(training, profile, optionsOf(method)),
    prunedBy: (method: Plan['method']) => chooseUnits(training, profile, optionsOf(method)),
    nearestOf(plan: Plan): Uint8Array {
      const isKept = new Uint8Array(training.count)
      for (const [nearest] of choicesOf(training, profile, plan)) isKept[nearest!] = 1
      return isKept
    },
    compare(isKept: Uint8Array, isCounted?: (side: Choice) => boolean): Pair[] {
      const pruned = new Selector(training, profile, { isKept })
      return sentences
        .filter((own) => !pruned.faultOf([own]))
        .map((own) => ({
          pruned: said(pruned, own, isCounted),
          whole: said(whole, own, isCounted),
        }))
    },
  }
}

async function trialsOf(split: Split, voice: VoiceFile, text: TextSource | undefined) {
  const { training } = split
  const { counts, planOf, prunedBy, nearestOf, compare } = await benchOf(split, voice, text)
  const { isKept } = prunedBy('wvq')
  const { quotas } = planOf('limit')
  const isCommon = ({ unit, candidates }: Choice) =>
    candidates.match === 'exact' && training.unitsOfType[training.type[unit]!]!.length >= PAPER_INSTANCES
  const half = await benchOf(
    { ...split, training: withUtterances(training, (at) => at % 2 === 0) },
    voice,
    text,
  )
  const ofHalf = half.prunedBy('wvq')
  const mostSelected = new Uint8Array(training.count)
  const ranked = [...counts.keys()].sort((a, b) => counts[b]! - counts[a]!)
  for (const unit of ranked.slice(0, sum(isKept))) mostSelected[unit] = 1
  const isSpared = (utterance: number) => (utterance * PAPER_RATE) % 1 >= PAPER_RATE
  return {
    Limit: compare(prunedBy('limit').isKept),
    "VQ with Limit's quotas, nearest units": compare(nearestOf({ ...planOf('vq'), quotas })),
    "WVQ with Limit's quotas, nearest units": compare(nearestOf({ ...planOf('wvq'), quotas })),
    'WVQ, nearest units': compare(nearestOf(planOf('wvq'))),
    VQ: compare(prunedBy('vq').isKept),
    WVQ: compare(isKept),
    [`WVQ, joins of triphones with ${PAPER_INSTANCES} units or more`]: compare(isKept, isCommon),
    'WVQ, on half the corpus': ofHalf.highestRate >= PAPER_RATE ? half.compare(ofHalf.isKept) : [],
    'No floor: the most selected units': compare(mostSelected),
    'No floor: whole sentences': compare(Uint8Array.from(training.utterance, (at) => Number(isSpared(at)))),
  }
}

function figuresOf(pairs: Pair[]) {
  const total = (side: keyof Pair, field: keyof Said) => sum(pairs.map((pair) => pair[side][field]))
  const both = (figure: (side: keyof Pair) => string) => `${figure('whole')} to ${figure('pruned')}`
  const rise = meanPerJoin(
    pairs.map(({ pruned, whole }) => pruned.cepstrum - whole.cepstrum),
    pairs.map(({ whole }) => whole.cepstrum),
  )
  return {
    joins: total('whole', 'joins'),
    'cepstrum rises by': `${formatPercent(rise.mean)} ± ${formatPercent(rise.error)}`,
    'free joins': both((side) => formatPercent(total(side, 'freeJoins') / total(side, 'joins'))),
    fallbacks: both((side) => formatPercent(total(side, 'fallbacks') / total(side, 'phones'))),
    'cepstrum of other joins': both((side) =>
      (total(side, 'cepstrum') / (total(side, 'joins') - total(side, 'freeJoins'))).toFixed(3),
    ),
  }
}

export async function reportCauses(voice: VoiceFile, text: TextSource | undefined): Promise<void> {
  const { training } = holdOut(voice.inventory())
  const pooled = new Map<string, Pair[]>()
  for (let fold = 0; fold < FOLDS; fold++)
    for (const [name, pairs] of Object.entries(await trialsOf(holdOut(training, fold), voice, text)))
      pooled.set(name, [...(pooled.get(name) ?? []), ...pairs])
  console.log(`${formatPercent(PAPER_RATE)} of the units removed, over ${FOLDS} development splits:`)
  const measured = [...pooled].filter(([, pairs]) => pairs.some(({ whole }) => whole.cepstrum > 0))
  console.table(Object.fromEntries(measured.map(([name, pairs]) => [name, figuresOf(pairs)])))
}
