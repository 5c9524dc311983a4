// SQLite hands over a whole column in a third of the time that it takes to hand over its share of each row.
import type Database from 'better-sqlite3'
import type { BreakLevel } from '../../common/annotation.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import type { Inventory, RecordedPhone, RecordedUtterance } from './inventory.ts'
import { typeKey, type UnitType } from './unit-names.ts'

type Column = Int32Array | Uint8Array | Float32Array | Float64Array

/** Reads the columns of `units`, each in the order of utterance and position. */
class UnitColumns {
  readonly count: number
  readonly #db: Database.Database
  /** For each unit, its place among the table's rows. */
  readonly #rows: Int32Array

  constructor(db: Database.Database, utteranceAt: Map<number, number>) {
    this.#db = db
    const utterance = this.#stored<number>('utterance_id').map((id) => utteranceAt.get(id)!)
    const position = this.#stored<number>('position')
    this.count = position.length
    this.#rows = Int32Array.from(position.keys()).sort(
      (a, b) => utterance[a]! - utterance[b]! || position[a]! - position[b]!,
    )
  }

  values<Value>(name: string): Value[] {
    const stored = this.#stored<Value>(name)
    return Array.from(this.#rows, (row) => stored[row]!)
  }

  whole<Kind extends Column>(name: string, kind: new (length: number) => Kind): Kind {
    return this.#inOrder(this.#stored(name), new kind(this.count))
  }

  /** Not through JSON, which may round them. */
  real(name: string): Float32Array {
    const stored = this.#db.prepare<[], number>(`SELECT ${name} FROM units NOT INDEXED`).pluck().all()
    return this.#inOrder(stored, new Float32Array(this.count))
  }

  cepstra(name: string): Float32Array {
    const bytes = this.#aggregate<Buffer | null>(`unhex(group_concat(hex(${name}), ''))`) ?? []
    const stored = new Float32Array(new Uint8Array(bytes).buffer)
    const cepstra = new Float32Array(this.count * CEPSTRUM_ORDER)
    if (stored.length !== cepstra.length) throw new RangeError('a cepstrum has the wrong length')
    for (let unit = 0, at = 0; unit < this.count; unit++)
      for (let order = 0; order < CEPSTRUM_ORDER; order++)
        cepstra[at++] = stored[this.#rows[unit]! * CEPSTRUM_ORDER + order]!
    return cepstra
  }

  #inOrder<Kind extends Column>(stored: number[], column: Kind): Kind {
    for (let unit = 0; unit < this.count; unit++) column[unit] = stored[this.#rows[unit]!]!
    return column
  }

  #stored<Value>(name: string): Value[] {
    return JSON.parse(this.#aggregate(`json_group_array(${name})`)) as Value[]
  }

  /** Without an index, every query meets the rows in one order. */
  #aggregate<Value>(expression: string): Value {
    return this.#db.prepare(`SELECT ${expression} FROM units NOT INDEXED`).pluck().get() as Value
  }
}

/** Numbered as they first occur. */
function typesIn(columns: UnitColumns): Pick<Inventory, 'types' | 'unitsOfType' | 'type'> {
  const [lefts, phones, rights] = ['left_context', 'phone', 'right_context'].map((name) =>
    columns.values<string>(name),
  )
  const [leftBreaks, rightBreaks] = ['left_break', 'right_break'].map((name) =>
    columns.values<BreakLevel>(name),
  )
  const [types, unitsOfType]: [UnitType[], number[][]] = [[], []]
  const type = new Int32Array(columns.count)
  const typeAt = new Map<string, number>()
  for (let unit = 0; unit < columns.count; unit++) {
    const own = {
      leftContext: lefts![unit]!,
      leftBreak: leftBreaks![unit]!,
      phone: phones![unit]!,
      rightBreak: rightBreaks![unit]!,
      rightContext: rights![unit]!,
    }
    const key = typeKey(own)
    let at = typeAt.get(key)
    if (at === undefined) {
      typeAt.set(key, (at = types.push(own) - 1))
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
  return {
    ...{ phoneSet, thresholdsMs, utterances, count: columns.count },
    ...typesIn(columns),
    id: columns.whole('id', Float64Array),
    utterance: columns.whole('utterance_id', Int32Array).map((id) => utteranceAt.get(id)!),
    position: columns.whole('position', Int32Array),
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
