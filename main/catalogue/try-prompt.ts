import type { TriedPrompt } from '../../common/api/catalogue.ts'
import type { Diphone } from '../../common/catalogue.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import type { FrontEnd } from '../korean/front-end.ts'
import { framedPrompt, whyUnspellable } from './defaults.ts'
import { groupOf } from './groups.ts'

/** Says a prompt between two pauses, and looks for the diphone in it. */
export function tryPrompt(
  pronouncer: Pick<FrontEnd, 'pronounce'>,
  diphone: Diphone,
  prompt: string,
): TriedPrompt {
  groupOf(diphone)
  const words = pronouncer.pronounce(prompt, { symbols: 'kr1' })
  const said = words.flatMap(({ syllables, endsPhrase }, index) => [
    ...syllables.flatMap(({ phones }) => phones),
    ...(endsPhrase || index === words.length - 1 ? [PAUSE_SYMBOL] : []),
  ])
  return {
    syllables: words.flatMap(({ syllables }) => syllables),
    hasDiphone: said.some(
      (phone, at) => phone === diphone.right && (said[at - 1] ?? PAUSE_SYMBOL) === diphone.left,
    ),
    suggestion: framedPrompt(diphone),
    unspellable: whyUnspellable(diphone),
  }
}
