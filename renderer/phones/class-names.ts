import type { PhoneClass } from '../../common/phone-set.ts'
import type { Message } from '../app/i18n.ts'

export const CLASS_NAMES: Record<PhoneClass, Message> = {
  vowel: 'Vowels',
  stop: 'Stops',
  affricate: 'Affricates',
  fricative: 'Fricatives',
  nasal: 'Nasals',
  liquid: 'Liquids',
  glide: 'Glides',
  other: 'Others',
}
