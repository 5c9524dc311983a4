import type { JoinFeature, Match } from '../../../common/selection.ts'
import type { Message } from '../../app/i18n.ts'

/** `dots` tell the fallbacks apart without their colours. */
export const MATCH_LOOKS: Record<Match, { title: Message; meaning: Message; colour: string; dots: number }> =
  {
    exact: { title: 'Exact', meaning: 'The voice has this very triphone.', colour: 'good', dots: 0 },
    similar: {
      title: 'Similar',
      meaning: 'A fallback: its neighbours or breaks are only similar to those wanted.',
      colour: 'accent',
      dots: 1,
    },
    broad: {
      title: 'Broad',
      meaning: 'A fallback: its neighbours are only of the same class as those wanted.',
      colour: 'hand',
      dots: 2,
    },
    any: {
      title: 'Any context',
      meaning: 'A fallback: the voice has this phone in no like context.',
      colour: 'bad',
      dots: 3,
    },
  }

export const FEATURE_NAMES: Record<JoinFeature, Message> = {
  cepstrum: 'Cepstrum',
  pitch: 'Pitch',
  energy: 'Energy',
  duration: 'Duration',
}

export const formatCost = (cost: number | null): string => (cost === null ? '–' : cost.toFixed(2))
