import { t } from '../app/i18n.ts'
import { SHORTEST_PAUSE_MS } from './histogram.ts'

export const NO_LIMIT_MS = Number.MAX_SAFE_INTEGER

export interface LengthRange {
  fromMs: number
  belowMs: number
}

export function rangeTitle({ fromMs, belowMs }: LengthRange): string {
  const [from, below] = [Math.round(fromMs), Math.round(belowMs)]
  if (fromMs === 0) return t('Marked without silence')
  if (fromMs === SHORTEST_PAUSE_MS) return t('Under {below} ms', { below })
  return belowMs === NO_LIMIT_MS
    ? t('{from} ms or more', { from })
    : t('{from} to under {below} ms', { from, below })
}
