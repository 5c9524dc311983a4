// What the results are drawn from.
import type { Mean, Preference, TestResults, VoiceScores, Votes } from '../../common/api/listening-test.ts'
import { formatP, SCORES } from '../../common/listening-test.ts'
import { t } from '../app/i18n.ts'
import type { Share } from '../widgets/shares.ts'
import { CHOICES } from './scale.ts'

export interface PlotRow extends Mean {
  title: string
  note?: string
  shares?: Share[]
}

export interface Plot {
  title: string
  /** The first and the last are the ends of the axis. */
  ticks: readonly number[]
  /** Where neither voice is better. */
  even?: number
  format(value: number): string
  formatTick(value: number): string
  rows: PlotRow[]
  /** Where the shares of all rows have the same parts. */
  key?: Share[]
}

type Pair = TestResults['pairs'][number]

export const formatScore = (score: number): string => score.toFixed(2).replace('-', '−')
const formatPercent = (share: number) => `${Math.round(100 * share)}%`

/** The voice whose side of `even` holds the whole interval. */
function winnerOf({ first, second, interval }: Pair, even: number): string | undefined {
  if (interval && interval[0] > even) return first
  return interval && interval[1] < even ? second : undefined
}

function verdictOn(pair: Pair, even: number): string {
  const { forFirst, forSecond, p } = pair.signTest
  const voice = winnerOf(pair, even)
  const verdicts = [
    pair.interval && (voice ? t('{voice} is ahead.', { voice }) : t('No clear difference.')),
    p !== null &&
      t('Sentences won: {forFirst} to {forSecond} (sign test, p {p}).', {
        forFirst,
        forSecond,
        p: formatP(p).replace(/^\d/, '= $&'),
      }),
  ]
  return verdicts.filter(Boolean).join(' ')
}

export function voteShares({ first, second }: Preference, votes: Votes): Share[] {
  const [names, counts] = [
    [first, t('No preference'), second],
    [votes.first, votes.neither, votes.second],
  ]
  return CHOICES.preference.map(({ colour }, at) => ({ name: names[at]!, size: counts[at]!, colour }))
}

const scoreShares = ({ counts }: VoiceScores): Share[] =>
  CHOICES.scores.map(({ answer, title, colour }, at) => ({
    name: `${answer} ${t(title)}`,
    size: counts[at]!,
    colour,
  }))

/** As far to each side as the widest interval needs. */
function differenceTicks(pairs: Pair[]): number[] {
  const ends = pairs.flatMap(({ mean, interval }) => interval ?? mean ?? 0)
  const reach = Math.max(1, Math.ceil(Math.max(...ends.map(Math.abs))))
  return [-reach, -reach / 2, 0, reach / 2, reach]
}

export function plotsOf(results: TestResults): Plot[] {
  if (results.kind === 'preference') {
    const rows = results.pairs.map((pair) => ({
      ...pair,
      title: t('{first} over {second}', { first: pair.first, second: pair.second }),
      note: verdictOn(pair, 0.5),
      shares: voteShares(pair, pair.votes),
    }))
    const axis = { ticks: [0, 0.25, 0.5, 0.75, 1], even: 0.5, format: formatPercent }
    return [{ title: t('Share of the preferences'), ...axis, formatTick: formatPercent, rows }]
  }
  const formats = { format: formatScore, formatTick: (tick: number) => String(tick).replace('-', '−') }
  return [
    {
      title: t('Mean opinion score'),
      ticks: SCORES,
      key: scoreShares(results.voices[0]!),
      ...formats,
      rows: results.voices.map((scores) => ({ ...scores, title: scores.voice, shares: scoreShares(scores) })),
    },
    {
      title: t('Difference in score'),
      ticks: differenceTicks(results.pairs),
      even: 0,
      ...formats,
      rows: results.pairs.map((pair) => ({
        ...pair,
        title: `${pair.first} − ${pair.second}`,
        note: verdictOn(pair, 0),
      })),
    },
  ]
}
