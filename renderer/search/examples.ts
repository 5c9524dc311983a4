import type { Message } from '../app/i18n.ts'
import { ofKind, type Form } from './form.ts'

export const EXAMPLES: { title: Message; form: Partial<Form> }[] = [
  {
    title: 'Vowel + vowel joins not yet confirmed',
    form: { target: 'join', phone: ofKind('vowel'), right: ofKind('vowel'), confirmed: 'no' },
  },
  { title: 'Phones of unusual length', form: { phone: ofKind('phone'), order: 'oddest' } },
  { title: 'Phones of 20 ms or less', form: { phone: ofKind('phone'), mostMs: 20, order: 'shortest' } },
  { title: 'Stops after a pause', form: { before: ofKind('pause'), phone: ofKind('stop') } },
  { title: 'Vowels before a break of level 3 or 4', form: { phone: ofKind('vowel'), levels: [3, 4] } },
  { title: 'Labels that the phone set lacks', form: { phone: ofKind('unknown') } },
]
