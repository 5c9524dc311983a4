// The projects that the editor is timed on, all made from one imported corpus.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PHONE_TIER } from '../../common/annotation.ts'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { readAudio } from '../../main/audio/read-audio.ts'
import { resample } from '../../main/signal/resample.ts'
import { encodeWav } from '../../main/audio/write-audio.ts'
import { Project, PROJECT_FILE } from '../../main/corpus/project.ts'
import { storedRecording } from '../../main/corpus/recordings.ts'
import { listUtterances, loadUtterance } from '../../main/corpus/utterances.ts'
import { writeHtk } from '../../main/labels/htk-writer.ts'
import type { LabelItem } from '../../main/labels/types.ts'
import { fail, importCorpus } from '../run-madi.ts'
import type { StockUtterance } from './page-contract.ts'

export const HOUR = { seconds: 3600, labels: 40_000 }
/** Enough that the editor has dropped one from its memory before it comes round again. */
const HOUR_COPIES = 9

/** A project, read from outside the studio that has it open. */
export class Corpus {
  readonly folder: string
  /** In the order of the studio's list. */
  readonly rows: UtteranceRow[]

  constructor(folder: string) {
    this.folder = folder
    this.rows = this.#read(listUtterances)
  }

  utterance(id: number): StockUtterance {
    const { sampleRate, sampleCount, tiers } = this.#read((project) => loadUtterance(project, id)).annotation
    const phones = tiers[PHONE_TIER]!.items.map(({ sample, label }, at, items) => ({
      startSample: sample,
      endSample: items[at + 1]?.sample ?? sampleCount,
      label,
    }))
    return { id, sampleRate, phones }
  }

  recording(id: number) {
    return this.#read((project) => storedRecording(project, id)).recording
  }

  /** A new project with at least `count` utterances: these, after as many copies of them as it takes. */
  copy(folder: string, count = 0): Corpus {
    mkdirSync(folder)
    copyFileSync(join(this.folder, PROJECT_FILE), join(folder, PROJECT_FILE))
    const project = Project.open(folder)
    if (count > this.rows.length) project.transaction(() => addCopies(project, count - this.rows.length))
    project.close()
    return new Corpus(folder)
  }

  #read<Value>(read: (project: Project) => Value): Value {
    const project = Project.open(this.folder)
    try {
      return read(project)
    } finally {
      project.close()
    }
  }
}

/**
 * Repeats the utterances' rows in every table. Importing as many files would take minutes,
 * and short stand-ins would leave the corpus-wide tables far smaller than real ones.
 */
function addCopies(project: Project, count: number): void {
  project.run('CREATE TEMP TABLE copies (copy_id INTEGER PRIMARY KEY, original_id INTEGER, round INTEGER)')
  const ids = listUtterances(project).map(({ id }) => id)
  const firstId = ids.reduce((most, id) => Math.max(most, id)) + 1
  for (let n = 0; n < count; n++)
    project.run(
      'INSERT INTO copies VALUES (?, ?, ?)',
      firstId + n,
      ids[n % ids.length],
      Math.floor(n / ids.length),
    )

  const names = (sql: string, ...values: string[]) =>
    project.all<{ name: string }>(sql, ...values).map(({ name }) => name)
  const repeat = (table: string, key: string, replaced: Record<string, string> = {}) => {
    const columns = names('SELECT name FROM pragma_table_info(?)', table)
    const values = columns.map((name) => (name === key ? 'copy_id' : (replaced[name] ?? `"${name}"`)))
    project.run(
      `INSERT INTO ${table} SELECT ${values.join(', ')} FROM copies CROSS JOIN ${table} ON ${key} = original_id`,
    )
  }
  repeat('utterances', 'id', { stem: `format('%04d_%s', round, stem)` })
  const tables = names(`
    SELECT owner.name FROM sqlite_schema AS owner, pragma_table_info(owner.name) AS field
    WHERE owner.type = 'table' AND field.name = 'utterance_id'`)
  for (const table of tables) repeat(table, 'utterance_id')
}

/** The labelled recordings end to end for an hour, with their longest phones halved until there are enough. */
export async function hourOf(corpus: Corpus, folder: string): Promise<Corpus> {
  const rows = corpus.rows.filter(({ phones }) => phones > 0)
  const { sampleRate } = rows[0]!
  const speech = new Float32Array(HOUR.seconds * sampleRate)
  let items: LabelItem[] = []
  for (let filled = 0, n = 0; filled < speech.length; n++) {
    const row = rows[n % rows.length]!
    const { path, speechChannel } = corpus.recording(row.id)
    const samples = resample((await readAudio(path)).channels[speechChannel]!, row.sampleRate, sampleRate)
    speech.set(samples.subarray(0, speech.length - filled), filled)
    const secondsAt = (sample: number) =>
      Math.min(HOUR.seconds, filled / sampleRate + sample / row.sampleRate)
    for (const { startSample, endSample, label } of corpus.utterance(row.id).phones)
      items.push({ start: secondsAt(startSample), end: secondsAt(endSample), label })
    filled += samples.length
  }
  items = items.filter(({ start, end }) => end > start)
  while (items.length < HOUR.labels) {
    const byLength = items.toSorted((a, b) => b.end - b.start - (a.end - a.start))
    const longest = new Set(byLength.slice(0, HOUR.labels - items.length))
    items = items.flatMap((item) => {
      const middle = (item.start + item.end) / 2
      return longest.has(item)
        ? [
            { ...item, end: middle },
            { ...item, start: middle },
          ]
        : item
    })
  }

  const files = `${folder} files`
  mkdirSync(files)
  writeFileSync(join(files, 'hour.wav'), encodeWav({ sampleRate, channels: [speech] }))
  writeFileSync(join(files, 'hour.lab'), writeHtk({ name: 'phones', kind: 'interval', items }))
  importCorpus(`${folder} imported`, [files])
  const imported = new Corpus(`${folder} imported`)
  const { length } = imported.utterance(imported.rows[0]!.id).phones
  if (length < HOUR.labels) fail(`The hour has only ${length} labels after its import.`)
  return imported.copy(folder, HOUR_COPIES)
}
