import { z } from 'zod'
import type { Span } from '../annotation.ts'
import { PHONE_CLASSES, PHONE_LISTS, type PhoneSet } from '../phone-set.ts'
import { label, nothing } from './fields.ts'

const phoneSetEdit = z.discriminatedUnion('type', [
  z.object({ type: z.literal('add'), symbols: z.array(label) }),
  z.object({ type: z.literal('remove'), symbol: label }),
  z.object({ type: z.literal('setClass'), symbol: label, phoneClass: z.enum(PHONE_CLASSES) }),
  z.object({ type: z.literal('setList'), symbol: label, list: z.enum(PHONE_LISTS), values: z.array(label) }),
])
export type PhoneSetEdit = z.infer<typeof phoneSetEdit>

export const PHONE_INPUTS = {
  'phones/get': nothing,
  'phones/edit': z.object({ edit: phoneSetEdit }),
  /** A built-in set, "drafted" for every label of the corpus, or null to follow the imported labels. */
  'phones/start-from': z.object({ name: z.string().nullable() }),
  'phones/instance': z.object({ label }),
}

export interface PhoneTally {
  symbol: string
  count: number
  /** The geometric mean of its durations. */
  typicalMs: number
}

export interface PhoneSetState {
  phoneSet: PhoneSet
  /** Whether a person has chosen or changed it. */
  isStored: boolean
  builtInNames: string[]
  inventory: PhoneTally[]
}

export interface PhoneInstance extends Span {
  utteranceId: number
}

export interface PhoneOutputs {
  'phones/get': PhoneSetState
  'phones/edit': null
  'phones/start-from': null
  'phones/instance': PhoneInstance
}
