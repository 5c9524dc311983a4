import { z } from 'zod'
import type { Span, Status } from '../annotation.ts'
import type { PhoneClass } from '../phone-set.ts'
import { nothing, whole } from './fields.ts'
import type { Place } from './outputs.ts'

const diphone = z.object({ left: z.string().min(1), right: z.string().min(1) })
const instance = z.object({ utteranceId: whole, boundarySample: whole })

export const DIPHONE_INPUTS = {
  'diphones/list': nothing,
  'diphones/instances': diphone,
  'diphones/choose': diphone.extend({ instance: instance.nullable() }),
  'diphones/joined': instance,
  'diphones/lenders': diphone,
  'diphones/borrow': diphone.extend({ from: diphone.nullable() }),
  'diphones/borrow-missing': nothing,
  'diphones/stop-borrowing': nothing,
}

export type PhonePair = z.infer<typeof diphone>

export interface Borrowing {
  from: PhonePair
  to: PhonePair
}

export interface DiphoneType extends PhonePair {
  count: number
  chosenByHand: boolean
}

export interface MatrixPhone {
  symbol: string
  sound: PhoneClass | 'pause'
}

export interface DiphoneInventory {
  /** By class, the pause first. */
  phones: MatrixPhone[]
  types: DiphoneType[]
  borrowings: Borrowing[]
  /** What the catalogue wants. Without one, any pair may occur. */
  wanted: PhonePair[] | null
}

export type FitnessPart = 'duration' | 'spectrum' | 'pitch' | 'edges'
/** Each from 0 to 1, which is best. */
export type Fitness = Record<FitnessPart | 'overall', number>

/** Its span runs over both phones. */
export interface DiphoneInstance extends Place {
  boundarySample: number
  /** From mid-point to mid-point. */
  cut: Span
  leftMs: number
  rightMs: number
  status: Status
  chosenByHand: boolean
  /** Its utterance was recorded for this diphone. */
  isPrompted: boolean
  /** Why it comes after the others, whatever its fitness. */
  drawback: 'unusable' | 'noRecording' | null
  /** Only the short list's sound is judged. */
  fitness: Fitness | null
}

export interface JoinedDiphones {
  names: PhonePair[]
  sampleRate: number
  samples: number[]
}

export interface DiphoneOutputs {
  'diphones/list': DiphoneInventory
  'diphones/instances': DiphoneInstance[]
  'diphones/choose': null
  'diphones/joined': JoinedDiphones
  'diphones/lenders': PhonePair[]
  'diphones/borrow': null
  'diphones/borrow-missing': null
  'diphones/stop-borrowing': null
}
