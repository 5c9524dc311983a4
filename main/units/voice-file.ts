import Database from 'better-sqlite3'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { AudioFormat } from '../../common/audio-format.ts'
import { UserError } from '../../common/errors.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import { openToRead } from '../files/database.ts'
import type { Inventory } from './inventory.ts'
import { UNIT_MARGIN_SAMPLES } from './measure-units.ts'
import { readInventory } from './read-inventory.ts'
import { decodeUnitAudio } from './unit-audio.ts'
import { UNITS_FILE, UNITS_SCHEMA } from './units-db.ts'

const MOST_MAPPED_BYTES = 2 ** 31

export interface UnitSound {
  /** With its margins, at the voice's rate. */
  audio: Float32Array
  pitchMarks: Int32Array
}

/** A voice is named by its folder, or by its `units.db`. */
export function unitsFileOf(voice: string): string {
  const stats = statSync(voice, { throwIfNoEntry: false })
  const path = stats?.isFile() ? voice : join(voice, UNITS_FILE)
  if (stats && statSync(path, { throwIfNoEntry: false })?.isFile()) return path
  const cause = stats ? `it has no ${UNITS_FILE}` : 'there is no such folder'
  throw new UserError(`${voice} is not a voice: ${cause}. Give the folder that a build wrote.`)
}

/** An open `units.db`, as it was when it was opened. A rebuild cannot change it in place meanwhile, so close it soon. */
export class VoiceFile {
  readonly path: string
  readonly meta: Record<string, string | number>
  readonly #db: Database.Database
  readonly #statements = new Map<string, Database.Statement>()

  constructor(voice: string) {
    this.path = unitsFileOf(voice)
    this.#db = this.#orDamaged(() => openToRead(this.path, UNITS_SCHEMA))
    try {
      // Otherwise a whole page of 64 kB is copied for each unit's audio.
      this.#db.pragma(`mmap_size = ${MOST_MAPPED_BYTES}`)
      this.#db.exec('BEGIN')
      const rows = this.all<{ key: string; value: string | number }>('SELECT key, value FROM meta')
      this.meta = Object.fromEntries(rows.map(({ key, value }) => [key, value]))
    } catch (error) {
      this.#db.close()
      throw error
    }
  }

  get format(): AudioFormat {
    return { encoding: this.meta.audio_encoding, sampleRate: this.meta.audio_rate } as AudioFormat
  }

  get phoneSet(): PhoneSet {
    return this.#orDamaged(() => JSON.parse(String(this.meta.phone_set_json)) as PhoneSet)
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#orDamaged(() => {
      if (!this.#statements.has(sql)) this.#statements.set(sql, this.#db.prepare(sql))
      return this.#statements.get(sql)!.all(...values) as Row[]
    })
  }

  one<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0]
  }

  inventory(): Inventory {
    const thresholdsMs = [this.meta.short_pause_below_ms, this.meta.long_pause_from_ms] as [number, number]
    return this.#orDamaged(() => readInventory(this.#db, this.phoneSet, thresholdsMs))
  }

  soundOf(inventory: Inventory, unit: number): UnitSound {
    const sampleCount = inventory.endSample[unit]! - inventory.startSample[unit]! + 2 * UNIT_MARGIN_SAMPLES
    const row = this.one<{ samples: Buffer; marks: Buffer }>(
      'SELECT samples, pitch_marks AS marks FROM units JOIN unit_audio ON unit_id = id WHERE id = ?',
      inventory.id[unit],
    )
    return this.#orDamaged(() => {
      if (!row) throw new RangeError('a unit has no audio')
      return {
        audio: decodeUnitAudio(row.samples, sampleCount, this.format),
        pitchMarks: new Int32Array(Uint8Array.from(row.marks).buffer),
      }
    })
  }

  [Symbol.dispose](): void {
    this.#db.close()
  }

  #orDamaged<Result>(read: () => Result): Result {
    try {
      return read()
    } catch (error) {
      const isDamage =
        error instanceof RangeError ||
        error instanceof SyntaxError ||
        (error instanceof Database.SqliteError && /^SQLITE_(ERROR|CORRUPT|NOTADB)/.test(error.code))
      if (isDamage)
        throw new UserError(
          `${this.path} is damaged (${error.message}). Build the voice again, with "madi build --full".`,
        )
      throw error
    }
  }
}
