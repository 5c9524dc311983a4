// An utterance's phones as numbers. A search reads millions, and parsing the tiers would take it seconds.
import { phoneItems, type Annotation, type BreakLevel } from '../../common/annotation.ts'
import { EDGE_LEVEL, joinsOf } from '../../common/joins.ts'
import { roundTo } from '../../common/numbers.ts'
import { isPause } from '../../common/phone-set.ts'
import { segmentsOf } from '../../common/segments.ts'
import { pauseLevel, type ThresholdsMs } from '../../common/thresholds.ts'
import { samplesToMs } from '../../common/time.ts'
import type { Project } from './project.ts'

/** Each segment has three fields. `MARKS` is twice its level, plus one if a person has placed its start. */
const [START, SYMBOL, MARKS, STRIDE] = [0, 1, 2, 3]
/** In place of a level that depends on the thresholds. */
const BY_LENGTH = 5

/** A label, or those of the silences that make up one pause. */
export type Spelling = string | string[]

export function storePhoneString(
  project: Project,
  id: number,
  annotation: Annotation,
  segments = segmentsOf(annotation),
  joins = joinsOf(annotation),
): void {
  const items = phoneItems(annotation)
  const fields = new Uint32Array(segments.length * STRIDE)
  const spellings: Spelling[] = []
  const codes = new Map<Spelling, number>()
  let [level, joinCount] = [EDGE_LEVEL, 0]

  segments.forEach((segment, at) => {
    const { startSample, firstIndex, lastIndex } = segment
    const { label, by } = items[firstIndex]!
    const spelling =
      firstIndex === lastIndex ? label : items.slice(firstIndex, lastIndex + 1).map((item) => item.label)
    if (!codes.has(spelling)) codes.set(spelling, spellings.push(spelling) - 1)
    if (!segment.isPause) {
      const { handLevel, isLast, pauseMs, isWordEdge } = joins[joinCount++]!
      level = handLevel ?? (isLast ? EDGE_LEVEL : pauseMs > 0 ? BY_LENGTH : Number(isWordEdge))
    }
    fields[at * STRIDE + START] = startSample
    fields[at * STRIDE + SYMBOL] = codes.get(spelling)!
    fields[at * STRIDE + MARKS] = 2 * level + Number(by !== undefined)
  })
  project.run('INSERT OR REPLACE INTO phone_strings VALUES (?, ?, ?)', id, JSON.stringify(spellings), fields)
}

export function dropPhoneString(project: Project, id: number): void {
  project.run('DELETE FROM phone_strings WHERE utterance_id = ?', id)
}

type Extent = Pick<Annotation, 'sampleRate' | 'sampleCount'>

export function readPhoneString(project: Project, id: number, extent: Extent): PhoneString | undefined {
  const row = project.one<{ symbols: string; fields: Uint8Array<ArrayBuffer> }>(
    'SELECT symbols, fields FROM phone_strings WHERE utterance_id = ?',
    id,
  )
  if (!row) return undefined
  const { buffer, byteOffset, byteLength } = row.fields
  const fields = new Uint32Array(buffer, byteOffset, byteLength / Uint32Array.BYTES_PER_ELEMENT)
  return new PhoneString(JSON.parse(row.symbols) as Spelling[], fields, extent)
}

/** `at` counts the segments of `segmentsOf`. */
export class PhoneString {
  readonly length: number
  readonly spellings: Spelling[]
  readonly #fields: Uint32Array
  readonly #extent: Extent

  constructor(spellings: Spelling[], fields: Uint32Array, extent: Extent) {
    this.length = fields.length / STRIDE
    this.spellings = spellings
    this.#fields = fields
    this.#extent = extent
  }

  /** Past the last segment, the end of the recording. */
  startSample(at: number): number {
    return at < this.length ? this.#fields[at * STRIDE + START]! : this.#extent.sampleCount
  }

  lengthMs(at: number): number {
    return samplesToMs(this.startSample(at + 1) - this.startSample(at), this.#extent.sampleRate)
  }

  /** Its place in `spellings`. */
  code(at: number): number {
    return this.#fields[at * STRIDE + SYMBOL]!
  }

  isPause(at: number): boolean {
    const spelling = this.spellings[this.code(at)]!
    return typeof spelling !== 'string' || isPause(spelling)
  }

  /** Whether a person has placed its start. The ends of the recording need nobody. */
  isPlaced(at: number): boolean {
    return at === 0 || at === this.length || (this.#fields[at * STRIDE + MARKS]! & 1) === 1
  }

  /** The level of the join that follows a phone, or that a pause lies in. */
  level(at: number, thresholdsMs: ThresholdsMs): BreakLevel {
    const level = this.#fields[at * STRIDE + MARKS]! >> 1
    if (level !== BY_LENGTH) return level as BreakLevel
    const pause = this.isPause(at) ? at : at + 1
    return pauseLevel(roundTo(this.lengthMs(pause), 1), thresholdsMs)
  }
}
