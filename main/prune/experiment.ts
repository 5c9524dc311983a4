// Distortion against rate for each method, on sentences that the database has never had (the paper's figure 4).
import type { Evaluation, EvaluationRow, ExperimentOptions } from '../../common/api/evaluation.ts'
import { UserError } from '../../common/errors.ts'
import { counted, sum } from '../../common/numbers.ts'
import { DEFAULT_RATES, PRUNING_METHODS } from '../../common/pruning.ts'
import type { Queries } from '../files/database.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { profileOf } from '../speak/profile.ts'
import { Selector } from '../speak/selector.ts'
import { recordedSentence, type Sentence } from '../speak/sentence.ts'
import type { Inventory, RecordedUtterance } from '../units/inventory.ts'
import { chooseUnits } from './choose-units.ts'
import { countingSentences, countSelections } from './count-selections.ts'
import { distortionOf, meanPerJoin, type Distortion } from './distortion.ts'
import { FOLDS, holdOut, repeatsOneOf } from './hold-out.ts'

/** A standard error needs two. */
const LEAST_TEST_SENTENCES = 2
/** The paper had as many. */
const FAIR_TEST_SENTENCES = 20

const asPercent = (share: number) => `${(100 * share).toFixed(1)}%`

function testSentences(selector: Selector, test: RecordedUtterance[]) {
  const sentences = new Map<string, Sentence>()
  const warnings: string[] = []
  for (const utterance of test) {
    const sentence = recordedSentence(utterance)
    const hasJoin = sentence.phones.slice(0, -1).some(({ hasPauseAfter }) => !hasPauseAfter)
    if (hasJoin && !selector.faultOf([sentence])) sentences.set(utterance.stem, sentence)
  }
  if (sentences.size < LEAST_TEST_SENTENCES)
    throw new UserError(
      `The corpus is too small to evaluate. One different sentence in ${FOLDS} is held out, and the others must have the phones of at least ${LEAST_TEST_SENTENCES} of those. Label more sentences.`,
    )
  if (sentences.size < test.length)
    warnings.push(
      `Left out ${counted(test.length - sentences.size, 'test sentence')} with no join, or with a phone that no other sentence has.`,
    )
  if (sentences.size < FAIR_TEST_SENTENCES)
    warnings.push(`There are only ${sentences.size} test sentences, so the figures are rough.`)
  return { stems: [...sentences.keys()], sentences: [...sentences.values()], warnings }
}

function rowOf(
  method: EvaluationRow['method'],
  rate: number,
  sentences: Distortion[],
  unpruned: Distortion[],
): EvaluationRow {
  const joins = sentences.map((sentence) => sentence.joins)
  const perJoin = (total: (sentence: Distortion, at: number) => number) =>
    meanPerJoin(sentences.map(total), joins)
  const [cepstrum, pitch] = [perJoin((own) => own.cepstrum), perJoin((own) => own.pitchHz)]
  return {
    method,
    rate,
    cepstrum: cepstrum.mean,
    pitch: pitch.mean,
    cepstrumError: cepstrum.error,
    pitchError: pitch.error,
    cepstrumRiseError: perJoin((own, at) => own.cepstrum - unpruned[at]!.cepstrum).error,
    freeJoins: perJoin((own) => own.freeJoins).mean,
  }
}

/** `lexicon` reads the text to count on. The test sentences reach neither the database, its z-scores nor the counts. */
export async function runExperiment(
  inventory: Inventory,
  lexicon: Queries,
  options: ExperimentOptions,
  job: Job,
): Promise<Evaluation> {
  const { rates = DEFAULT_RATES, text, dropsOutliers, selection: settings } = options
  const { training, test } = holdOut(inventory)
  const profile = profileOf(training)
  const selector = new Selector(training, profile, { settings })
  const { stems, sentences, warnings } = testSentences(selector, test)

  const reading = await countingSentences(selector, text, lexicon, job)
  const isTest = repeatsOneOf(test)
  const toCount = text ? reading.sentences.filter((sentence) => !isTest(sentence)) : reading.sentences
  warnings.push(...reading.warnings)
  if (toCount.length < reading.sentences.length)
    warnings.push(
      `Test sentences are not counted on: left out ${counted(reading.sentences.length - toCount.length, 'sentence')} of the text.`,
    )
  const counts = await countSelections(selector, toCount, job)

  const { highestRate } = chooseUnits(training, profile, { method: 'limit', rate: 1 })
  const reachable = [...new Set(rates.map((rate) => Math.min(rate, highestRate)))]
    .filter((rate) => rate > 0)
    .sort((a, b) => a - b)
  if (rates.some((rate) => rate > highestRate))
    warnings.push(
      `Each triphone keeps a unit, so no more than ${asPercent(highestRate)} can be removed. That rate stands in for those above it.`,
    )

  const unpruned = sentences.map((sentence) => distortionOf(selector, sentence))
  const rows = [rowOf('none', 0, unpruned, unpruned)]
  for (const method of PRUNING_METHODS)
    for (const rate of reachable) {
      await checkpoint(job, {
        stage: 'Trying prunings',
        done: rows.length - 1,
        total: PRUNING_METHODS.length * reachable.length,
      })
      const { isKept, rate: reached } = chooseUnits(training, profile, {
        method,
        rate,
        counts,
        dropsOutliers,
      })
      const pruned = new Selector(training, profile, { settings, isKept })
      // The rate asked for stands where it was met to the nearest unit, so that a script can look its row up.
      const isMet = Math.abs(reached - rate) * training.count < 1
      rows.push(
        rowOf(
          method,
          isMet ? rate : reached,
          sentences.map((sentence) => distortionOf(pruned, sentence)),
          unpruned,
        ),
      )
    }

  const matches = sentences.flatMap((sentence) =>
    selector.slotsOf(sentence).map(({ candidates }) => candidates.match),
  )
  return {
    rows,
    units: training.count,
    triphones: training.types.length,
    highestRate,
    testStems: stems,
    joins: sum(unpruned.map(({ joins }) => joins)),
    unseen: matches.filter((match) => match !== 'exact').length / matches.length,
    countedOn: text ? 'text' : 'corpus',
    countedSentences: toCount.length,
    warnings,
  }
}
