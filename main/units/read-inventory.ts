// SQLite hands over a whole column in a third of the time that it takes to hand over its share of each row.
import type Database from 'better-sqlite3'
import type { BreakLevel } from '../../common/annotation.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import type { Inventory, RecordedPhone, RecordedUtterance } from './inventory.ts'
import { TypeMap } from './type-map.ts'
import type { UnitType } from './unit-names.ts'
import { unitIdOf } from './units-db.ts'

type Column = Int32Array | Uint8Array | Float32Array | Float64Array

const PLAIN = [
  ...['utterance_id', 'position', 'start_sample', 'end_sample', 'is_banned'],
  ...['left_context', 'left_break', 'phone', 'right_break', 'right_context'],
] as const
const REALS = [
  'pause_after_ms',
  'pitch_start_hz',
  'pitch_end_hz',
  'pitch_mean_hz',
  'energy_start_db',
  'energy_end_db',
] as const
const CEPSTRA = ['cepstrum_start', 'cepstrum_end'] as const
/** Whole numbers pass through JSON much faster than reals. This keeps more digits than a float32 has. */
const REAL_SCALE = 2 ** 24

type Name<List extends readonly string[]> = List[number]

/** The columns of `units`, from one pass over the table, each in the order of utterance and position. */
class UnitColumns {
  readonly count: number
  readonly #stored: Record<string, string | Buffer | null>
  /** For each unit, its place among the table's rows. */
  readonly #rows: Int32Array

  constructor(db: Database.Database, utteranceAt: Map<number, number>) {
    const aggregates = [
      ...PLAIN.map((name) => `json_group_array(${name}) AS ${name}`),
      ...REALS.map((name) => `json_group_array(CAST(${name} * ${REAL_SCALE} AS INTEGER)) AS ${name}`),
      ...CEPSTRA.map((name) => `CAST(group_concat(${name}, '') AS BLOB) AS ${name}`),
    ]
    this.#stored = db
      .prepare<[], Record<string, string | Buffer | null>>(`SELECT ${aggregates.join()} FROM units`)
      .get()!
    const utterance = this.#parsed<number>('utterance_id').map((id) => utteranceAt.get(id)!)
    const position = this.#parsed<number>('position')
    this.count = position.length
    this.#rows = new Int32Array(
      position
        .map((_, row) => row)
        .sort((a, b) => utterance[a]! - utterance[b]! || position[a]! - position[b]!),
    )
  }

  /** Gives a unit's value. */
  lookUp<Value>(name: Name<typeof PLAIN>): (unit: number) => Value {
    const stored = this.#parsed<Value>(name)
    return (unit) => stored[this.#rows[unit]!]!
  }

  whole<Kind extends Column>(name: Name<typeof PLAIN>, kind: new (length: number) => Kind): Kind {
    return this.#inOrder(name, new kind(this.count), 1)
  }

  real(name: Name<typeof REALS>): Float32Array {
    return this.#inOrder(name, new Float32Array(this.count), REAL_SCALE)
  }

  cepstra(name: Name<typeof CEPSTRA>): Float32Array {
    const stored = new Float32Array(new Uint8Array((this.#stored[name] as Buffer | null) ?? []).buffer)
    const cepstra = new Float32Array(this.count * CEPSTRUM_ORDER)
    if (stored.length !== cepstra.length) throw new RangeError('a cepstrum has the wrong length')
    for (let unit = 0, at = 0; unit < this.count; unit++)
      for (let order = 0; order < CEPSTRUM_ORDER; order++)
        cepstra[at++] = stored[this.#rows[unit]! * CEPSTRUM_ORDER + order]!
    return cepstra
  }

  #inOrder<Kind extends Column>(name: string, column: Kind, scale: number): Kind {
    const stored = this.#parsed<number>(name)
    for (let unit = 0; unit < this.count; unit++) column[unit] = stored[this.#rows[unit]!]! / scale
    return column
  }

  #parsed<Value>(name: string): Value[] {
    return JSON.parse(this.#stored[name] as string) as Value[]
  }
}

/** Numbered as they first occur. */
function typesIn(columns: UnitColumns): Pick<Inventory, 'types' | 'unitsOfType' | 'type'> {
  const [left, phone, right] = (['left_context', 'phone', 'right_context'] as const).map((name) =>
    columns.lookUp<string>(name),
  )
  const [leftBreak, rightBreak] = (['left_break', 'right_break'] as const).map((name) =>
    columns.lookUp<BreakLevel>(name),
  )
  const [types, unitsOfType]: [UnitType[], number[][]] = [[], []]
  const type = new Int32Array(columns.count)
  const typeAt = new TypeMap<number>()
  for (let unit = 0; unit < columns.count; unit++) {
    const own = {
      leftContext: left!(unit),
      leftBreak: leftBreak!(unit),
      phone: phone!(unit),
      rightBreak: rightBreak!(unit),
      rightContext: right!(unit),
    }
    let at = typeAt.get(own)
    if (at === undefined) {
      typeAt.set(own, (at = types.push(own) - 1))
      unitsOfType.push([])
    }
    type[unit] = at
    unitsOfType[at]!.push(unit)
  }
  return { types, unitsOfType, type }
}

export function readInventory(
  db: Database.Database,
  phoneSet: PhoneSet,
  thresholdsMs: ThresholdsMs,
): Inventory {
  const rows = db
    .prepare<[], { id: number; stem: string; text: string; phones: string }>(
      'SELECT id, stem, text, phones FROM utterances ORDER BY stem',
    )
    .all()
  const utterances = rows.map(({ stem, text, phones }): RecordedUtterance => ({
    stem,
    text,
    phones: JSON.parse(phones) as RecordedPhone[],
  }))
  const utteranceAt = new Map(rows.map(({ id }, at) => [id, at]))
  const columns = new UnitColumns(db, utteranceAt)
  const [utteranceId, position] = [
    columns.whole('utterance_id', Int32Array),
    columns.whole('position', Int32Array),
  ]
  return {
    ...{ phoneSet, thresholdsMs, utterances, count: columns.count },
    ...typesIn(columns),
    id: new Float64Array(position).map((own, unit) => unitIdOf(utteranceId[unit]!, own)),
    utterance: utteranceId.map((id) => utteranceAt.get(id)!),
    position,
    startSample: columns.whole('start_sample', Int32Array),
    endSample: columns.whole('end_sample', Int32Array),
    pauseAfterMs: columns.real('pause_after_ms'),
    pitchStartHz: columns.real('pitch_start_hz'),
    pitchEndHz: columns.real('pitch_end_hz'),
    pitchMeanHz: columns.real('pitch_mean_hz'),
    energyStartDb: columns.real('energy_start_db'),
    energyEndDb: columns.real('energy_end_db'),
    cepstrumStart: columns.cepstra('cepstrum_start'),
    cepstrumEnd: columns.cepstra('cepstrum_end'),
    isBanned: columns.whole('is_banned', Uint8Array),
  }
}
