import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { Edit } from '../../common/api/edit.ts'
import type { ImportOptions } from '../../common/api/import.ts'
import { timedLabels } from '../../common/test-support.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { openDatabase } from '../files/database.ts'
import { quietJob, type Job } from '../jobs/job.ts'
import { syntheticVoice } from '../signal/synthetic-voice.ts'
import { editUtterance } from './history.ts'
import { importCorpus } from './import/import-corpus.ts'
import { PROJECT_SCHEMA } from './project-schema.ts'
import { Project, PROJECT_FILE } from './project.ts'
import { findUtteranceId, loadUtterance } from './utterances.ts'

export const VOICE_HZ = 125

/** A job that is cancelled on reaching a stage. */
export function cancelledAt(stage: string): Job {
  const controller = new AbortController()
  return { signal: controller.signal, report: (progress) => progress.stage === stage && controller.abort() }
}

export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'madi 시험 ')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** A folder with as much of the project as an older format has room for. */
export function copyInFormat(project: Project, version: number): string {
  const folder = scratchFolder()
  const migrations = PROJECT_SCHEMA.migrations.slice(0, version)
  const db = openDatabase(join(folder, PROJECT_FILE), { ...PROJECT_SCHEMA, migrations })
  const names = (sql: string) => db.prepare(sql).pluck().all() as string[]
  db.prepare('ATTACH ? AS newer').run(join(project.folder, PROJECT_FILE))
  for (const table of names(`SELECT name FROM main.sqlite_schema WHERE type = 'table'`)) {
    const columns = names(`SELECT name FROM pragma_table_info('${table}', 'main')`).join()
    db.exec(`INSERT OR REPLACE INTO main.${table} SELECT ${columns} FROM newer.${table}`)
  }
  db.close()
  return folder
}

export function htkOf(phones: string): string {
  return timedLabels(phones)
    .map(({ label, startMs, endMs }) => `${Math.round(startMs * 1e4)} ${Math.round(endMs * 1e4)} ${label}\n`)
    .join('')
}

/** A steady vowel wherever the labels have a phone. */
export function voiceOf(phones: string, sampleRate = 16_000) {
  const labels = timedLabels(phones)
  const isSilent = (ms: number) =>
    labels.some(({ label, startMs, endMs }) => label === 'sil' && ms >= startMs && ms < endMs)
  return syntheticVoice(labels.at(-1)!.endMs / 1000, sampleRate, (seconds) =>
    isSilent(seconds * 1000) ? 0 : VOICE_HZ,
  )
}

export const wavOf = (phones: string, sampleRate = 16_000): Uint8Array =>
  encodeWav({ sampleRate, channels: [voiceOf(phones, sampleRate).speech] })

/** An empty project, with a folder `in` beside it for the files that it imports. */
export function workbench() {
  const root = scratchFolder()
  const project = Project.openOrCreate(join(root, 'project'))
  onTestFinished(() => project.close())
  const inputs = join(root, 'in')

  function put(files: Record<string, string | Uint8Array>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(inputs, name)), { recursive: true })
      writeFileSync(join(inputs, name), content)
    }
  }
  const importAll = (options: Partial<ImportOptions> = {}) =>
    importCorpus(project, [inputs], { lx: 'detect', ...options }, quietJob)
  const utterance = (stem: string) => loadUtterance(project, findUtteranceId(project, stem)!)

  return {
    ...{ root, inputs, project, put, importAll, utterance },
    /** Imports a recording and its HTK labels for each stem. */
    add(utterances: Record<string, string>, sampleRate = 16_000) {
      for (const [stem, phones] of Object.entries(utterances)) {
        put({ [`${stem}.wav`]: wavOf(phones, sampleRate), [`${stem}.lab`]: htkOf(phones) })
      }
      return importAll()
    },
    edit(stem: string, edit: Edit): void {
      const { id, revision } = utterance(stem)
      editUtterance(project, id, revision, edit)
    },
  }
}
