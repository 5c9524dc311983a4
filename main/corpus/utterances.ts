import { blankAnnotation, type Annotation, type Status, type Tier } from '../../common/annotation.ts'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { reindex } from './corpus-index.ts'
import type { Project } from './project.ts'
import { parseItems, stringifyItems } from './tier-json.ts'
import type { Warnings } from './warnings.ts'

export interface Utterance {
  id: number
  stem: string
  text: string
  revision: number
  annotation: Annotation
}

const ROWS = `
  SELECT id, stem, text, phone_count AS phones, sample_rate AS sampleRate,
    1.0 * sample_count / sample_rate AS seconds, lx_channel IS NOT NULL AS hasLx,
    iif(phone_count = 0 AND status = 'automatic', 'unlabelled', status) AS status,
    ifnull((SELECT value ->> '$' FROM facts WHERE utterance_id = id AND key = 'note'), '') AS note,
    EXISTS (SELECT 1 FROM facts WHERE utterance_id = id AND key = 'isFlagged') AS isFlagged
  FROM utterances JOIN recordings ON utterance_id = id`

const withFlags = (row: UtteranceRow): UtteranceRow => ({
  ...row,
  hasLx: Boolean(row.hasLx),
  isFlagged: Boolean(row.isFlagged),
})

export function listUtterances(project: Project): UtteranceRow[] {
  return project.all<UtteranceRow>(`${ROWS} ORDER BY stem`).map(withFlags)
}

export function utteranceRow(project: Project, id: number): UtteranceRow {
  return withFlags(project.one<UtteranceRow>(`${ROWS} WHERE id = ?`, id)!)
}

/** It leaves the tiers unread, which in a long recording take longer to load than a block to analyse. */
export function utteranceExtent(project: Project, id: number) {
  const sql =
    'SELECT stem, revision, sample_rate AS sampleRate, sample_count AS sampleCount FROM utterances WHERE id = ?'
  const row = project.one<{ stem: string; revision: number; sampleRate: number; sampleCount: number }>(
    sql,
    id,
  )
  if (!row) throw new UserError(`The project has no utterance number ${id}.`)
  return row
}

/** Whether its labels or its transcript have changed since it was loaded. */
export function hasChanged(project: Project, { id, revision, text }: Utterance): boolean {
  return !project.one(
    'SELECT 1 FROM utterances WHERE id = ? AND revision = ? AND text = ?',
    id,
    revision,
    text,
  )
}

export function corpusTotals(project: Project): { utterances: number; seconds: number; phones: number } {
  return project.one(`
    SELECT count(*) AS utterances, total(1.0 * sample_count / sample_rate) AS seconds, total(phone_count) AS phones
    FROM utterances`)!
}

export function findUtteranceId(project: Project, stem: string): number | undefined {
  return project.one<{ id: number }>('SELECT id FROM utterances WHERE stem = ?', stem)?.id
}

export function loadUtterance(project: Project, id: number): Utterance {
  const row = project.one<
    Omit<Utterance, 'annotation'> & { sampleRate: number; sampleCount: number; status: Status }
  >(
    `SELECT id, stem, text, revision, status, sample_rate AS sampleRate, sample_count AS sampleCount
     FROM utterances WHERE id = ?`,
    id,
  )
  if (!row) throw new UserError(`The project has no utterance number ${id}.`)
  const { sampleRate, sampleCount, status, ...utterance } = row
  const tiers = project
    .all<Omit<Tier, 'items'> & { items: string }>(
      'SELECT name, kind, items FROM tiers WHERE utterance_id = ? ORDER BY position',
      id,
    )
    .map((tier, position) => ({ ...tier, items: parseItems(position, tier.items) }))
  return { ...utterance, annotation: { sampleRate, sampleCount, status, tiers } }
}

export function createUtterance(
  project: Project,
  stem: string,
  sampleRate: number,
  sampleCount: number,
): number {
  const sql = 'INSERT INTO utterances (stem, sample_rate, sample_count) VALUES (?, ?, ?)'
  const id = Number(project.run(sql, stem, sampleRate, sampleCount).lastInsertRowid)
  writeTiers(project, id, [], blankAnnotation(sampleRate, sampleCount).tiers)
  return id
}

export function storeText(project: Project, id: number, text: string): void {
  project.run('UPDATE utterances SET text = ? WHERE id = ?', text, id)
}

/** Makes `annotation` the utterance's next revision. Call it inside a transaction. */
export function storeAnnotation(
  project: Project,
  { id, annotation: old }: Utterance,
  annotation: Annotation,
): void {
  writeTiers(project, id, old.tiers, annotation.tiers)
  const phonesGained = reindex(project, id, old, annotation)
  project.run(
    `UPDATE utterances SET revision = revision + 1, status = ?, phone_count = phone_count + ?,
       sample_rate = ?, sample_count = ? WHERE id = ?`,
    annotation.status,
    phonesGained,
    annotation.sampleRate,
    annotation.sampleCount,
    id,
  )
}

function writeTiers(project: Project, id: number, old: Tier[], tiers: Tier[]): void {
  tiers.forEach((tier, position) => {
    if (tier === old[position]) return
    const values = [id, position, tier.name, tier.kind, stringifyItems(position, tier.items)]
    project.run('INSERT OR REPLACE INTO tiers VALUES (?, ?, ?, ?, ?)', ...values)
  })
  project.run('DELETE FROM tiers WHERE utterance_id = ? AND position >= ?', id, tiers.length)
}

/** The utterances that a build or an export can use. */
export function labelledUtterances(project: Project, warnings: Warnings): UtteranceRow[] {
  const rows = listUtterances(project)
  if (rows.every((row) => row.phones === 0)) {
    throw new UserError('No utterance has phone labels yet. Import recordings with their labels first.')
  }
  for (const { stem, phones } of rows)
    if (phones === 0) warnings.add('Left out, for want of phone labels.', stem)
  return rows.filter((row) => row.phones > 0)
}
