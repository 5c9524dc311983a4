import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { CorrectionsReport } from '../../common/api/team.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { storedRecording } from '../corpus/recordings.ts'
import { readFact, writeFact, type Exchanged } from '../corpus/utterance-facts.ts'
import { listUtterances } from '../corpus/utterances.ts'
import { naming } from '../files/explain.ts'
import { replaceFile } from '../files/staging.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { appliedChanges } from './applied-steps.ts'
import { byKey, cellOf, isInserted, nodesOf, partsOf, valueOf } from './cells.ts'
import { correctionsText, readIfSmall, writeCorrections, type SentCopy } from './corrections-file.ts'
import { isTier, type Layer } from './layers.ts'
import { ownCopy, type OwnCopy, type OwnLayer } from './own-copy.ts'

/** Everyone who has made a correction that is in the project, here or in a copy that was merged. */
export function authorsOf(project: Project): string[] {
  const rows = project.all<{ author: string }>(`
    SELECT author FROM steps WHERE state = 'applied' AND NOT instr(changes, '"key":"exchanged"')
    UNION SELECT cell.value ->> 'by' FROM facts, json_each(facts.value) AS layer, json_each(layer.value, '$.cells') AS cell
    WHERE facts.key = 'exchanged' ORDER BY 1`)
  return rows.map(({ author }) => author)
}

/** The decisions that one person made last, with the boundaries that they depend on. */
function workOf(author: string, layer: Layer): Layer {
  const nodes = byKey(nodesOf(layer.items))
  const own = new Set(
    [...layer.traces].filter(([, { by }]) => by.normalize() === author).map(([cell]) => cell),
  )
  const keys = new Set([...own].map((cell) => partsOf(cell)[0]))
  const traces = [...layer.traces].filter(([cell]) => {
    const [key, field] = partsOf(cell)
    if (!nodes.has(key)) return own.has(cellOf(key, 'place'))
    return own.has(cell) || (field === 'place' && isInserted(key) && keys.has(key))
  })
  return { ...layer, traces: new Map(traces) }
}

function sentCopy(project: Project, { utterance, layers }: OwnCopy, author?: string): SentCopy {
  const { sampleRate, sampleCount, status } = utterance.annotation
  return {
    stem: utterance.stem,
    sha256: storedRecording(project, utterance.id).recording.sha256,
    ...{ sampleRate, sampleCount, status },
    layers: [...layers.values()]
      .map((layer) => (author === undefined ? layer : workOf(author.normalize(), layer)))
      .filter((layer) => isTier(layer) || layer.traces.size > 0),
  }
}

function asSent({ items, traces, exchanged }: OwnLayer): Exchanged {
  const nodes = byKey(nodesOf(items))
  const cells = [...traces].map(([cell, trace]) => {
    const [key, field] = partsOf(cell)
    return [cell, { ...trace, value: valueOf(nodes.get(key), field) }] as const
  })
  return { ...exchanged, cells: Object.fromEntries(cells) }
}

interface Sent {
  id: number
  /** The record of the exchange as it was read, in JSON. */
  from: string
  to: Record<string, Exchanged>
}

function noteAsSent(project: Project, sent: Sent[]): void {
  project.transaction(() => {
    // A merge that was made or undone meanwhile knows better.
    for (const { id, from, to } of sent)
      if (JSON.stringify(readFact(project, id, 'exchanged')) === from) writeFact(project, id, 'exchanged', to)
  })
}

async function refuseOverwriting(file: string): Promise<void> {
  if (!existsSync(file)) return
  const bytes = await readIfSmall(file)
  // A script or a note may name the format too.
  if (!bytes || (bytes.length > 0 && !correctionsText(bytes)?.trimStart().startsWith('{')))
    throw new UserError(`${file} is there already, and is not a corrections file. Choose another name.`)
}

/** Writes all the project's corrections, or one author's, and notes what was sent, so that an undo can follow it. */
export async function exportCorrections(
  project: Project,
  path: string,
  author: string | undefined,
  job: Job,
): Promise<CorrectionsReport> {
  const file = resolve(path)
  await refuseOverwriting(file)
  const utterances: SentCopy[] = []
  const sent: Sent[] = []
  await project.withSnapshot(async (snapshot) => {
    const [rows, log] = [listUtterances(snapshot), appliedChanges(snapshot)]
    for (const [done, { id }] of rows.entries()) {
      const from = JSON.stringify(readFact(snapshot, id, 'exchanged'))
      if (!log.has(id) && from === '{}') continue
      await checkpoint(job, { stage: 'Gathering corrections', done, total: rows.length })
      const copy = ownCopy(snapshot, id, log.get(id))
      const record = sentCopy(snapshot, copy, author)
      const isDecided = ({ traces, overruled }: Layer) => traces.size + overruled.length > 0
      if (!record.layers.some(author === undefined ? isDecided : ({ traces }) => traces.size > 0)) continue
      utterances.push(record)
      const known = [...copy.layers].filter(([, layer]) => isDecided(layer) || layer.exchanged.adopted)
      sent.push({
        id,
        from,
        to: Object.fromEntries(known.map(([layerId, layer]) => [layerId, asSent(layer)])),
      })
    }
  })
  if (utterances.length === 0) throw nothingToExport(project, author)

  const names = utterances.flatMap(({ layers }) => layers.flatMap(({ traces }) => [...traces.values()]))
  const authors = [...new Set(names.map(({ by }) => by))].sort()
  const text = writeCorrections({ authors, exportedAt: new Date().toISOString(), utterances })
  if (!project.readOnlyReason) noteAsSent(project, sent)
  try {
    mkdirSync(dirname(file), { recursive: true })
    replaceFile(file, (aside) => writeFileSync(aside, text))
  } catch (error) {
    throw naming(file, error)
  }
  return { file, authors, utterances: utterances.length, bytes: text.length }
}

function nothingToExport(project: Project, author?: string): UserError {
  const others = authorsOf(project).filter((other) => other !== author)
  return author === undefined || others.length === 0
    ? new UserError('Nothing has been corrected in this project yet.')
    : new UserError(`No correction here was last made by ${author}. There are some by ${others.join(', ')}.`)
}
