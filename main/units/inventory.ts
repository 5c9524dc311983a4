import type { BreakLevel } from '../../common/annotation.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import type { UnitType } from './unit-names.ts'

export type RecordedPhone = [phone: string, breakAfter: BreakLevel, pauseAfterMs: number]

export interface RecordedUtterance {
  stem: string
  text: string
  /** All of them, also those whose units have been pruned. */
  phones: RecordedPhone[]
}

/**
 * A voice without its audio. A unit is an index into the typed arrays, in the order of utterance and position.
 * The columns are those of `units.db`.
 */
export interface Inventory {
  phoneSet: PhoneSet
  thresholdsMs: ThresholdsMs
  utterances: RecordedUtterance[]
  /** The distinct triphones, and the units of each, ascending. */
  types: UnitType[]
  unitsOfType: number[][]
  count: number
  id: Float64Array
  type: Int32Array
  utterance: Int32Array
  position: Int32Array
  startSample: Int32Array
  endSample: Int32Array
  pauseAfterMs: Float32Array
  pitchStartHz: Float32Array
  pitchEndHz: Float32Array
  pitchMeanHz: Float32Array
  energyStartDb: Float32Array
  energyEndDb: Float32Array
  /** `CEPSTRUM_ORDER` numbers for each unit. */
  cepstrumStart: Float32Array
  cepstrumEnd: Float32Array
  isBanned: Uint8Array
}

/** Whether `next` followed `unit` in a recording, with or without a pause between them. */
export const areNeighbours = ({ utterance, position }: Inventory, unit: number, next: number): boolean =>
  utterance[unit] === utterance[next] && position[unit]! + 1 === position[next]
