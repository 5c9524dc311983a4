import type Database from 'better-sqlite3'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import type { Inventory, RecordedPhone, RecordedUtterance } from './inventory.ts'
import { typeKey, type UnitType } from './unit-names.ts'

const NUMBER_COLUMNS = {
  id: 'id',
  position: 'position',
  startSample: 'start_sample',
  endSample: 'end_sample',
  pauseAfterMs: 'pause_after_ms',
  pitchStartHz: 'pitch_start_hz',
  pitchEndHz: 'pitch_end_hz',
  pitchMeanHz: 'pitch_mean_hz',
  energyStartDb: 'energy_start_db',
  energyEndDb: 'energy_end_db',
  isBanned: 'is_banned',
} as const

export function readInventory(
  db: Database.Database,
  phoneSet: PhoneSet,
  thresholdsMs: ThresholdsMs,
): Inventory {
  const rows = db
    .prepare<[], { id: number; stem: string; text: string; phones: string }>(
      'SELECT id, stem, text, phones FROM utterances ORDER BY id',
    )
    .all()
  const utterances = rows.map(({ stem, text, phones }): RecordedUtterance => ({
    stem,
    text,
    phones: JSON.parse(phones) as RecordedPhone[],
  }))
  const utteranceAt = new Map(rows.map(({ id }, at) => [id, at]))
  const count = db.prepare('SELECT count(*) FROM units').pluck().get() as number
  const inventory: Inventory = {
    ...{ phoneSet, thresholdsMs, utterances, types: [], unitsOfType: [], count },
    id: new Float64Array(count),
    type: new Int32Array(count),
    utterance: new Int32Array(count),
    position: new Int32Array(count),
    startSample: new Int32Array(count),
    endSample: new Int32Array(count),
    pauseAfterMs: new Float32Array(count),
    pitchStartHz: new Float32Array(count),
    pitchEndHz: new Float32Array(count),
    pitchMeanHz: new Float32Array(count),
    energyStartDb: new Float32Array(count),
    energyEndDb: new Float32Array(count),
    cepstrumStart: new Float32Array(count * CEPSTRUM_ORDER),
    cepstrumEnd: new Float32Array(count * CEPSTRUM_ORDER),
    isBanned: new Uint8Array(count),
  }
  const columns = Object.keys(NUMBER_COLUMNS).map((name) => inventory[name as keyof typeof NUMBER_COLUMNS])
  const [starts, ends] = [inventory.cepstrumStart, inventory.cepstrumEnd].map(
    ({ buffer }) => new Uint8Array(buffer),
  )
  const typeAt = new Map<string, number>()
  const units = db
    .prepare(
      `SELECT left_context, left_break, phone, right_break, right_context, utterance_id, cepstrum_start, cepstrum_end,
       ${Object.values(NUMBER_COLUMNS).join()} FROM units ORDER BY utterance_id, position`,
    )
    .raw()
  let unit = 0
  for (const row of units.iterate() as Iterable<never[]>) {
    const [leftContext, leftBreak, phone, rightBreak, rightContext, utteranceId, start, end] = row
    const type = { leftContext, leftBreak, phone, rightBreak, rightContext } as unknown as UnitType
    const key = typeKey(type)
    if (!typeAt.has(key)) {
      typeAt.set(key, inventory.types.push(type) - 1)
      inventory.unitsOfType.push([])
    }
    inventory.unitsOfType[(inventory.type[unit] = typeAt.get(key)!)]!.push(unit)
    inventory.utterance[unit] = utteranceAt.get(utteranceId!)!
    starts!.set(start!, unit * CEPSTRUM_ORDER * 4)
    ends!.set(end!, unit * CEPSTRUM_ORDER * 4)
    columns.forEach((column, at) => (column[unit] = row[8 + at]!))
    unit++
  }
  return inventory
}
