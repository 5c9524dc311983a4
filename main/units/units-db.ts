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
  id INTEGER PRIMARY KEY,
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
  id INTEGER PRIMARY KEY,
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
}

const blob = (array: ArrayBufferView) => Buffer.from(array.buffer, array.byteOffset, array.byteLength)

/** Writes a new `units.db` in one transaction. */
export class UnitsDbWriter {
  readonly #db: Database.Database
  readonly #phoneSet: PhoneSet
  readonly #insert: Record<'utterance' | 'phone' | 'unit' | 'audio', Database.Statement>

  constructor(path: string, phoneSet: PhoneSet, meta: Record<string, string | number>) {
    const db = (this.#db = openDatabase(path, UNITS_SCHEMA))
    this.#phoneSet = phoneSet
    db.exec('BEGIN')
    for (const [key, value] of Object.entries(meta)) {
      db.prepare('INSERT INTO meta VALUES (?, ?)').run(key, Number.isInteger(value) ? BigInt(value) : value)
    }
    this.#insert = {
      utterance: db.prepare('INSERT INTO utterances VALUES (NULL, ?, ?, ?)'),
      phone: db.prepare('INSERT OR IGNORE INTO phones VALUES (?, ?)'),
      unit: db.prepare(`INSERT INTO units VALUES (NULL, @name, @leftContext, @leftBreak, @phone, @rightBreak,
        @rightContext, @utteranceId, @position, @startSample, @endSample, @durationMs, @pauseAfterMs, @pitchStartHz,
        @pitchEndHz, @pitchMeanHz, @energyStartDb, @energyEndDb, @energyDb, @cepstrumStart, @cepstrumEnd, @pitchMarks,
        @isBanned)`),
      audio: db.prepare('INSERT INTO unit_audio VALUES (?, ?)'),
    }
  }

  add({ stem, text }: Pick<Utterance, 'stem' | 'text'>, units: MeasuredUnit[]): void {
    const phones = units.map(({ phone, rightBreak, pauseAfterMs }, at): RecordedPhone => [
      phone,
      units[at + 1]?.leftBreak ?? rightBreak,
      pauseAfterMs,
    ])
    const utteranceId = this.#insert.utterance.run(stem, text, JSON.stringify(phones)).lastInsertRowid
    for (const phone of new Set(units.map((unit) => unit.phone)))
      this.#insert.phone.run(phone, classOf(this.#phoneSet, phone))
    units.forEach((unit, position) => {
      const { lastInsertRowid } = this.#insert.unit.run({
        ...unit,
        name: unitName(unit),
        utteranceId,
        position,
        isBanned: Number(unit.isBanned),
        cepstrumStart: blob(unit.cepstrumStart),
        cepstrumEnd: blob(unit.cepstrumEnd),
        pitchMarks: blob(unit.pitchMarks),
      })
      this.#insert.audio.run(lastInsertRowid, blob(unit.audio))
    })
  }

  copyLexicon(project: Queries): void {
    const insert = this.#db.prepare('INSERT INTO lexicon VALUES (@key, @spelling, @kind, @pronunciations)')
    for (const entry of project.all('SELECT * FROM lexicon')) insert.run(entry)
  }

  commit(): { unitTypes: number; unitsByPhone: { phone: string; units: number }[] } {
    this.#db.exec('COMMIT')
    const types = 'SELECT DISTINCT phone, left_context, right_context, left_break, right_break FROM units'
    const byPhone = 'SELECT phone, count(*) AS units FROM units GROUP BY phone ORDER BY units DESC, phone'
    return {
      unitTypes: this.#db.prepare(`SELECT count(*) FROM (${types})`).pluck().get() as number,
      unitsByPhone: this.#db.prepare<[], { phone: string; units: number }>(byPhone).all(),
    }
  }

  close(): void {
    this.#db.close()
  }
}
