import type { Coverage } from '../../common/api/speak.ts'
import { sum } from '../../common/numbers.ts'
import { t, type Message } from '../app/i18n.ts'
import { MATCH_LOOKS } from '../listen/speak/names.ts'
import type { Share } from '../widgets/shares.ts'

type Counts = Coverage['phones']
export type Fit = keyof Counts

/** The best first. */
export const FITS: Record<Fit, { title: Message; meaning: Message; colour: string }> = {
  exact: { ...MATCH_LOOKS.exact, meaning: 'The same neighbours and break levels' },
  similar: { ...MATCH_LOOKS.similar, meaning: 'Similar neighbours, or another break level' },
  broad: { ...MATCH_LOOKS.broad, meaning: 'Neighbours of the same class' },
  any: { ...MATCH_LOOKS.any, meaning: 'The phone, between any neighbours' },
  lacking: { title: 'Lacking', meaning: 'The voice has no such phone', colour: 'ink' },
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
    name: t(FITS[fit].title),
    size: counts[fit],
    colour: FITS[fit].colour,
    figure: percentOf(counts, fit),
  }))
