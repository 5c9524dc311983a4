// Distortion against rate for each method, on sentences that the database has never had (the paper's figure 4).
import type { Evaluation, EvaluationRow, ExperimentOptions } from '../../common/api/evaluation.ts'
import { UserError } from '../../common/errors.ts'
import { clamp, formatPercent, sum } from '../../common/numbers.ts'
import { DEFAULT_RATES, PRUNING_METHODS } from '../../common/pruning.ts'
import type { Queries } from '../files/database.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { profileOf, type Profile } from '../speak/profile.ts'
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
      `Left out ${test.length - sentences.size} of ${test.length} test sentences for having no join, or a phone that no other sentence has.`,
    )
  if (sentences.size < FAIR_TEST_SENTENCES)
    warnings.push(`There are only ${sentences.size} test sentences, so the figures are rough.`)
  return { stems: [...sentences.keys()], sentences: [...sentences.values()], warnings }
}

/** The distortion of each test sentence after one pruning. */
interface Trial extends Pick<EvaluationRow, 'method' | 'rate'> {
  sentences: Distortion[]
}

function rowOf({ method, rate, sentences }: Trial, trials: Trial[]): EvaluationRow {
  const joins = sentences.map((sentence) => sentence.joins)
  const perJoin = (total: (sentence: Distortion, at: number) => number) =>
    meanPerJoin(sentences.map(total), joins)
  const [cepstrum, pitch] = [perJoin((own) => own.cepstrum), perJoin((own) => own.pitchHz)]
  const errorAgainst = (other: Trial) =>
    perJoin((own, at) => own.cepstrum - other.sentences[at]!.cepstrum).error
  const wvq = trials.find((other) => other.method === 'wvq' && other.rate === rate)
  return {
    method,
    rate,
    cepstrum: cepstrum.mean,
    pitch: pitch.mean,
    cepstrumError: cepstrum.error,
    pitchError: pitch.error,
    cepstrumRiseError: errorAgainst(trials[0]!),
    ...(wvq && method !== 'wvq' && { cepstrumGapError: errorAgainst(wvq) }),
    freeJoins: perJoin((own) => own.freeJoins).mean,
  }
}

/** The rates that can be had for those asked for, ascending. Every method reaches the same ones. */
function reachableRates(
  training: Inventory,
  profile: Profile,
  { rates = DEFAULT_RATES, dropsOutliers }: ExperimentOptions,
) {
  const { rate: lowestRate, highestRate } = chooseUnits(training, profile, {
    method: 'limit',
    rate: 0,
    dropsOutliers,
  })
  const asked = rates.filter((rate) => rate > 0)
  const warnings: string[] = []
  if (asked.some((rate) => rate < lowestRate))
    warnings.push(
      `Banned units and outliers always go, so no less than ${formatPercent(lowestRate)} is removed. That rate stands in for those below it.`,
    )
  if (asked.some((rate) => rate > highestRate))
    warnings.push(
      `Each triphone keeps a unit, so no more than ${formatPercent(highestRate)} can be removed. That rate stands in for those above it.`,
    )
  const reached = new Set(asked.map((rate) => clamp(rate, lowestRate, highestRate)))
  return { rates: [...reached].filter((rate) => rate > 0).sort((a, b) => a - b), highestRate, warnings }
}

/** `lexicon` reads the text to count on. The test sentences reach neither the database, its z-scores nor the counts. */
export async function runExperiment(
  inventory: Inventory,
  lexicon: Queries,
  options: ExperimentOptions,
  job: Job,
): Promise<Evaluation> {
  const { text, dropsOutliers, selection: settings } = options
  const { training, test } = holdOut(inventory)
  const profile = profileOf(training)
  const selector = new Selector(training, profile, { settings })
  const { stems, sentences, warnings } = testSentences(selector, test)

  const reading = await countingSentences(selector, text, lexicon, job)
  const isTest = repeatsOneOf(test)
  const toCount = text ? reading.sentences.filter((sentence) => !isTest(sentence)) : reading.sentences
  if (toCount.length === 0)
    throw new UserError(
      'The text has only test sentences, which are not counted on. Give a larger text, or none.',
    )
  warnings.push(...reading.warnings)
  if (toCount.length < reading.sentences.length)
    warnings.push(
      `Test sentences are not counted on: left out ${reading.sentences.length - toCount.length} of the ${reading.sentences.length} in the text.`,
    )
  const counts = await countSelections(selector, toCount, job)

  const { rates, highestRate, warnings: rateWarnings } = reachableRates(training, profile, options)
  const measure = (of: Selector) => sentences.map((sentence) => distortionOf(of, sentence))
  const trials: Trial[] = [{ method: 'none', rate: 0, sentences: measure(selector) }]
  const total = PRUNING_METHODS.length * rates.length
  for (const method of PRUNING_METHODS)
    for (const rate of rates) {
      await checkpoint(job, { stage: 'Trying prunings', done: trials.length - 1, total })
      const { isKept } = chooseUnits(training, profile, { method, rate, counts, dropsOutliers })
      trials.push({ method, rate, sentences: measure(new Selector(training, profile, { settings, isKept })) })
    }

  const matches = sentences.flatMap((sentence) =>
    selector.slotsOf(sentence).map(({ candidates }) => candidates.match),
  )
  return {
    rows: trials.map((trial) => rowOf(trial, trials)),
    units: training.count,
    triphones: training.types.length,
    highestRate,
    testStems: stems,
    joins: sum(trials[0]!.sentences.map(({ joins }) => joins)),
    unseen: matches.filter((match) => match !== 'exact').length / matches.length,
    dropsOutliers: Boolean(options.dropsOutliers),
    countedOn: text ? 'text' : 'corpus',
    countedSentences: toCount.length,
    warnings: [...warnings, ...rateWarnings],
  }
}
