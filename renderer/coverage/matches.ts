import type { Coverage } from '../../common/api/speak.ts'
import { sum } from '../../common/numbers.ts'
import { t, type Message } from '../app/i18n.ts'
import type { Share } from '../widgets/shares.ts'

type Counts = Coverage['phones']
export type Fit = keyof Counts

/** The best first. */
export const FITS: Record<Fit, { title: Message; meaning: Message; colour: string }> = {
  exact: { title: 'Exact', meaning: 'The same neighbours and break levels', colour: 'good' },
  similar: { title: 'Similar', meaning: 'Similar neighbours, or another break level', colour: 'accent' },
  broad: { title: 'Broad', meaning: 'Neighbours of the same class', colour: 'hand' },
  any: { title: 'Any context', meaning: 'The phone, between any neighbours', colour: 'suspect' },
  lacking: { title: 'Lacking', meaning: 'The voice has no such phone', colour: 'bad' },
}
export const FIT_NAMES = Object.keys(FITS) as Fit[]

/** Only all is 100%, and only none is 0%. */
export function percentOf(counts: Counts, fit: Fit): string {
  const percent = (100 * counts[fit]) / sum(Object.values(counts))
  if (percent > 0 && percent < 0.1) return '< 0.1%'
  return percent > 99.9 && percent < 100 ? '> 99.9%' : `${percent.toFixed(1)}%`
}

export const sharesOf = (counts: Counts): Share[] =>
  FIT_NAMES.map((fit) => ({
    title: t(FITS[fit].title),
    count: counts[fit],
    colour: FITS[fit].colour,
    figure: percentOf(counts, fit),
  }))
