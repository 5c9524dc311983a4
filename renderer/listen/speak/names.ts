import { MATCHES, type JoinFeature, type Match } from '../../../common/selection.ts'
import type { Message } from '../../app/i18n.ts'

export const MATCH_LOOKS: Record<Match, { title: Message; colour: string }> = {
  exact: { title: 'Exact', colour: 'good' },
  similar: { title: 'Similar', colour: 'accent' },
  broad: { title: 'Broad', colour: 'hand' },
  any: { title: 'Any context', colour: 'suspect' },
}

/** They tell the fallbacks apart without their colours. */
export const dotsOf = (match: Match): number => MATCHES.indexOf(match)

export const FEATURE_NAMES: Record<JoinFeature, Message> = {
  cepstrum: 'Cepstrum',
  pitch: 'Pitch',
  energy: 'Energy',
  duration: 'Duration',
}

export const formatCost = (cost: number | null): string => (cost === null ? '–' : cost.toFixed(2))
