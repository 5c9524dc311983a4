import type Database from 'better-sqlite3'
import { classOf, type PhoneSet } from '../../common/phone-set.ts'
import type { Utterance } from '../corpus/utterances.ts'
import { openDatabase, type Queries, type Schema } from '../files/database.ts'
import type { RecordedPhone } from './inventory.ts'
import type { MeasuredUnit } from './measure-units.ts'
import { unitName } from './unit-names.ts'

export const UNITS_FILE = 'units.db'

// SQLite keeps these comments, so the file describes itself.
const VERSION_1 = `
CREATE TABLE meta (key TEXT PRIMARY KEY, value ANY NOT NULL) STRICT;

CREATE TABLE phones (symbol TEXT PRIMARY KEY, class TEXT NOT NULL) STRICT;

CREATE TABLE utterances (
  id INTEGER PRIMARY KEY,         -- as in the project
  stem TEXT NOT NULL UNIQUE,
  text TEXT NOT NULL,
  phones TEXT NOT NULL            -- JSON: [phone, break after it, pause after it in ms] for each, pruned or not
) STRICT;

CREATE TABLE lexicon (            -- the project's
  key TEXT NOT NULL,
  spelling TEXT NOT NULL,
  kind TEXT NOT NULL,
  pronunciations TEXT NOT NULL,
  PRIMARY KEY (key, spelling)
) STRICT, WITHOUT ROWID;

CREATE TABLE units (
  id INTEGER PRIMARY KEY,         -- utterance_id * 100000000 + position
  name TEXT NOT NULL,             -- the next five columns, run together
  left_context TEXT NOT NULL,     -- '#' across a pause
  left_break INTEGER NOT NULL,    -- 0 in a word, 1 between words, 2 to 4 at a pause
  phone TEXT NOT NULL REFERENCES phones,
  right_break INTEGER NOT NULL,
  right_context TEXT NOT NULL,
  utterance_id INTEGER NOT NULL REFERENCES utterances,
  position INTEGER NOT NULL,      -- among the utterance's phones, from 0
  start_sample INTEGER NOT NULL,  -- in the utterance, at meta's sample_rate
  end_sample INTEGER NOT NULL,
  duration_ms REAL NOT NULL,
  pause_after_ms REAL NOT NULL,
  pitch_start_hz REAL NOT NULL,   -- 0 where unvoiced
  pitch_end_hz REAL NOT NULL,
  pitch_mean_hz REAL NOT NULL,
  energy_start_db REAL NOT NULL,  -- RMS re full scale
  energy_end_db REAL NOT NULL,
  energy_db REAL NOT NULL,
  cepstrum_start BLOB NOT NULL,   -- LPC cepstrum from c1, little-endian float32
  cepstrum_end BLOB NOT NULL,
  pitch_marks BLOB NOT NULL,      -- samples from start_sample, little-endian int32
  is_banned INTEGER NOT NULL      -- 1 if a person has barred it from selection
) STRICT;
CREATE INDEX units_by_type ON units (phone, left_context, right_context, left_break, right_break);

CREATE TABLE unit_audio (
  unit_id INTEGER PRIMARY KEY REFERENCES units,
  samples BLOB NOT NULL           -- little-endian int16, with meta's margin_samples on each side
) STRICT;
`

export const UNITS_SCHEMA: Schema = {
  noun: 'unit database',
  applicationId: 0x4d616455, // "MadU"
  // A unit's audio is about 4 kB, and on pages of that size a fifth of the file would be slack.
  pageBytes: 65_536,
  migrations: [VERSION_1],
  readersLockFile: true,
}

const blob = (array: ArrayBufferView) => Buffer.from(array.buffer, array.byteOffset, array.byteLength)

/** A unit's id follows from its place, so an edit to one utterance renumbers no other's. */
const IDS_PER_UTTERANCE = 100_000_000
export const unitIdOf = (utteranceId: number, position: number): number =>
  utteranceId * IDS_PER_UTTERANCE + position
const idsOf = (utteranceId: number) => [unitIdOf(utteranceId, 0), unitIdOf(utteranceId + 1, -1)] as const
/** Long enough for a reader that only looks in. */
const WAIT_FOR_READERS_MS = 200

export interface UnitsDbFacts {
  unitTypes: number
  unitsByPhone: { phone: string; units: number }[]
  bytes: number
}

/** Writes a `units.db` in one transaction, which is taken back unless it is committed. */
export class UnitsDbWriter implements Queries {
  readonly #db: Database.Database
  readonly #statements = new Map<string, Database.Statement>()

  /** A file that `isInUse` stays as it was, and open to readers, until `commit`. That fails if one stays. */
  constructor(path: string, { isInUse = false } = {}) {
    const db = (this.#db = openDatabase(path, UNITS_SCHEMA))
    try {
      // `finish` lists the phones, after the units that refer to them.
      db.pragma('foreign_keys = OFF')
      if (isInUse) db.exec(`PRAGMA cache_spill = OFF; PRAGMA busy_timeout = ${WAIT_FOR_READERS_MS}`)
      db.exec('BEGIN IMMEDIATE')
    } catch (error) {
      db.close()
      throw error
    }
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#statement(sql).all(...values) as Row[]
  }

  one<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#statement(sql).get(...values) as Row | undefined
  }

  get bytes(): number {
    return (this.#db.pragma('page_count', { simple: true }) as number) * UNITS_SCHEMA.pageBytes
  }

  utteranceIds(): number[] {
    return this.all<{ id: number }>('SELECT id FROM utterances').map(({ id }) => id)
  }

  add({ id, stem, text }: Pick<Utterance, 'id' | 'stem' | 'text'>, units: MeasuredUnit[]): void {
    const phones = units.map(({ phone, rightBreak, pauseAfterMs }, at): RecordedPhone => [
      phone,
      units[at + 1]?.leftBreak ?? rightBreak,
      pauseAfterMs,
    ])
    this.insertRows('utterances', [{ id, stem, text, phones: JSON.stringify(phones) }])
    const insert = this
      .#statement(`INSERT INTO units VALUES (@id, @name, @leftContext, @leftBreak, @phone, @rightBreak,
      @rightContext, @utteranceId, @position, @startSample, @endSample, @durationMs, @pauseAfterMs, @pitchStartHz,
      @pitchEndHz, @pitchMeanHz, @energyStartDb, @energyEndDb, @energyDb, @cepstrumStart, @cepstrumEnd, @pitchMarks,
      @isBanned)`)
    units.forEach((unit, position) => {
      const { lastInsertRowid } = insert.run({
        ...unit,
        id: unitIdOf(id, position),
        name: unitName(unit),
        utteranceId: id,
        position,
        isBanned: Number(unit.isBanned),
        cepstrumStart: blob(unit.cepstrumStart),
        cepstrumEnd: blob(unit.cepstrumEnd),
        pitchMarks: blob(unit.pitchMarks),
      })
      this.#statement('INSERT INTO unit_audio VALUES (?, ?)').run(lastInsertRowid, blob(unit.audio))
    })
  }

  copyUtterance(voice: Queries, id: number): void {
    for (const { table, where, values } of rowsOfUtterance(id))
      this.insertRows(table, voice.all(`SELECT * FROM ${table} WHERE ${where}`, ...values))
  }

  removeUtterance(id: number): void {
    for (const { table, where, values } of rowsOfUtterance(id))
      this.#statement(`DELETE FROM ${table} WHERE ${where}`).run(...values)
  }

  copyLexicon(project: Queries): void {
    this.#db.exec('DELETE FROM lexicon')
    this.insertRows('lexicon', project.all('SELECT * FROM lexicon'))
  }

  /** Writes what describes the units, once they are all there. */
  finish(phoneSet: PhoneSet, meta: Record<string, string | number>): UnitsDbFacts {
    const byPhone = this.all<{ phone: string; units: number }>(
      'SELECT phone, count(*) AS units FROM units GROUP BY phone ORDER BY units DESC, phone',
    )
    this.#db.exec('DELETE FROM phones; DELETE FROM meta')
    this.insertRows(
      'phones',
      byPhone.map(({ phone }) => ({ symbol: phone, class: classOf(phoneSet, phone) })),
    )
    this.insertMeta(meta)
    const types = 'SELECT DISTINCT phone, left_context, right_context, left_break, right_break FROM units'
    const { unitTypes } = this.one<{ unitTypes: number }>(`SELECT count(*) AS unitTypes FROM (${types})`)!
    return { unitTypes, unitsByPhone: byPhone, bytes: this.bytes }
  }

  commit(): void {
    this.#db.exec('COMMIT')
  }

  [Symbol.dispose](): void {
    this.#db.close()
  }

  insertMeta(meta: Record<string, string | number>): void {
    // A number would be stored as a real.
    const stored = (value: string | number) => (Number.isInteger(value) ? BigInt(value) : value)
    this.insertRows(
      'meta',
      Object.entries(meta).map(([key, value]) => ({ key, value: stored(value) })),
    )
  }

  /** Whatever columns the rows have. */
  insertRows(table: string, rows: object[]): void {
    if (!rows[0]) return
    const columns = Object.keys(rows[0])
    const insert = this.#statement(
      `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
    )
    for (const row of rows) insert.run(Object.values(row))
  }

  #statement(sql: string): Database.Statement {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#db.prepare(sql))
    return this.#statements.get(sql)!
  }
}

function rowsOfUtterance(id: number) {
  return [
    { table: 'utterances', where: 'id = ?', values: [id] },
    { table: 'units', where: 'id BETWEEN ? AND ?', values: idsOf(id) },
    { table: 'unit_audio', where: 'unit_id BETWEEN ? AND ?', values: idsOf(id) },
  ]
}
