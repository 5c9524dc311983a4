// What the form calls each choice.
import type { HitOrder, PhoneKind, Target } from '../../common/api/search.ts'
import type { Message } from '../app/i18n.ts'
import type { Form } from './form.ts'

export const TARGET_NAMES: Record<Target, Message> = { phone: 'Phones', join: 'Joins', word: 'Words' }

export const KIND_NAMES: Record<PhoneKind, Message> = {
  anything: 'anything',
  phone: 'any phone',
  vowel: 'a vowel',
  consonant: 'a consonant',
  stop: 'a stop',
  affricate: 'an affricate',
  fricative: 'a fricative',
  nasal: 'a nasal',
  liquid: 'a liquid',
  glide: 'a glide',
  other: 'class “other”',
  pause: 'a pause',
  unknown: 'not in the set',
}

export const FIT_NAMES: Record<Form['wordFit'], Message> = {
  contains: 'contains',
  is: 'is exactly',
  starts: 'starts with',
  ends: 'ends with',
}

export const CONFIRMED_NAMES: Record<Form['confirmed'], Message> = {
  any: 'confirmed or not',
  no: 'not yet confirmed',
  yes: 'confirmed',
}

export const STATUS_NAMES: Record<Form['status'], Message> = {
  any: 'any status',
  notDone: 'Not done',
  automatic: 'To check',
  edited: 'Edited',
  done: 'Done',
}

export const ORDER_NAMES: Record<HitOrder, Message> = {
  place: 'in corpus order',
  oddest: 'oddest length first',
  longest: 'longest first',
  shortest: 'shortest first',
}
