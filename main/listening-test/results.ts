import type {
  ListeningTest,
  Preference,
  ScoreDifference,
  TestResults,
  VoiceScores,
  Votes,
} from '../../common/api/listening-test.ts'
import { pairsOf, PREFERS, SCORES } from '../../common/listening-test.ts'
import type { Answered } from './sittings.ts'
import { estimateMean, estimateShare, meanOf, signTest, type Observation } from './statistics.ts'

const [WORST, BEST] = [Math.min(...SCORES), Math.max(...SCORES)]

const countOf = (observations: Observation[], wanted: number) =>
  observations.filter(({ value }) => value === wanted).length

const bySentence = ({ sentences }: ListeningTest, observations: Observation[]) =>
  sentences.map((_, at) => observations.filter(({ sentence }) => sentence === at))

/** The voice that was liked better, if either was. */
export const preferredIn = ({ voices, answer }: Answered): number | undefined =>
  answer === PREFERS.neither ? undefined : voices[answer === PREFERS.first ? 0 : 1]

function scoresOf(test: ListeningTest, answers: Answered[]) {
  const scores = test.voices.map((_, voice) =>
    answers
      .filter(({ voices }) => voices[0] === voice)
      .map(({ listener, sentence, answer }): Observation => ({ listener, sentence, value: answer })),
  )
  const voices = scores.map((own, voice): VoiceScores => ({
    voice: test.voices[voice]!,
    ...estimateMean(own, [WORST, BEST]),
    counts: SCORES.map((score) => countOf(own, score)),
    bySentence: bySentence(test, own).map(meanOf),
  }))
  const cellOf = ({ listener, sentence }: Observation) => `${listener} ${sentence}`
  const pairs = pairsOf(test.voices.length).map(([first, second]): ScoreDifference => {
    const others = new Map(scores[second]!.map((score) => [cellOf(score), score.value]))
    const differences = scores[first]!.filter((score) => others.has(cellOf(score))).map((score) => ({
      ...score,
      value: score.value - others.get(cellOf(score))!,
    }))
    return {
      first: test.voices[first]!,
      second: test.voices[second]!,
      ...estimateMean(differences, [WORST - BEST, BEST - WORST]),
      signTest: signTest(differences),
    }
  })
  return { voices, pairs }
}

function preferencesOf(test: ListeningTest, answers: Answered[]): Preference[] {
  const votesOf = (leanings: Observation[]): Votes => ({
    first: countOf(leanings, 1),
    neither: countOf(leanings, 0),
    second: countOf(leanings, -1),
  })
  return pairsOf(test.voices.length).map(([first, second]) => {
    const leanings = answers
      .filter(({ voices }) => voices.includes(first) && voices.includes(second))
      .map((trial): Observation => {
        const preferred = preferredIn(trial)
        const value = Number(preferred === first) - Number(preferred === second)
        return { listener: trial.listener, sentence: trial.sentence, value }
      })
    const decided = leanings.filter(({ value }) => value !== 0)
    return {
      first: test.voices[first]!,
      second: test.voices[second]!,
      ...estimateShare(decided.map((leaning) => ({ ...leaning, value: Math.max(0, leaning.value) }))),
      signTest: signTest(leanings),
      votes: votesOf(leanings),
      bySentence: bySentence(test, leanings).map(votesOf),
    }
  })
}

/** Every answer counts, also those of a listener who has not finished. */
export function resultsOf(test: ListeningTest, answers: Answered[]): TestResults {
  const totals = { listeners: new Set(answers.map(({ listener }) => listener)).size, answers: answers.length }
  return test.kind === 'scores'
    ? { kind: 'scores', ...totals, ...scoresOf(test, answers) }
    : { kind: 'preference', ...totals, pairs: preferencesOf(test, answers) }
}
