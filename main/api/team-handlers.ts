import type { TEAM_INPUTS, TeamOutputs } from '../../common/api/team.ts'
import { StaleError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { compareSources, readSource } from '../team/compare/compare-sources.ts'
import { findingsOf } from '../team/compare/figures.ts'
import type { Pairing } from '../team/compare/pair-utterance.ts'
import { readProject } from '../team/compare/source.ts'
import { authorsOf, exportCorrections } from '../team/export-corrections.ts'
import { mergeCorrections } from '../team/merge/merge-corrections.ts'
import type { HandlersOf } from './context.ts'

/** A corpus has too many boundaries to send, so the page asks for those behind a figure. */
const lastComparisons = new WeakMap<Project, { id: string; pairing: Pairing }>()

export const TEAM_HANDLERS: HandlersOf<typeof TEAM_INPUTS, TeamOutputs> = {
  'team/authors': (_, { project }) => authorsOf(project),
  'team/export': ({ file, author }, { session, project }) =>
    session.jobs.start('Exporting', (job) => exportCorrections(project, file, author, job)),
  'team/preview': ({ file }, { session, project }) =>
    session.jobs.start('Reading corrections', (job) =>
      mergeCorrections(project, file, { isDryRun: true }, job),
    ),
  'team/merge': ({ file, fingerprint, choices }, { session, project }) => {
    const chosen = new Map(choices)
    const options = { fingerprint, choose: (id: string) => chosen.get(id) }
    return session.jobs.start('Merging', (job) => mergeCorrections(project, file, options, job))
  },
  'team/compare': ({ folder }, { session, project }) =>
    session.jobs.start('Comparing', async (job) => {
      const other = await (folder === null
        ? readProject(project, job, { asImported: true })
        : readSource(folder, job))
      const { agreement, pairing } = await compareSources(await readProject(project, job), other, job)
      const id = crypto.randomUUID()
      lastComparisons.set(project, { id, pairing })
      return { ...agreement, id }
    }),
  'team/findings': ({ comparisonId, selection, count }, { project }) => {
    const last = lastComparisons.get(project)
    if (last?.id !== comparisonId) throw new StaleError('That comparison is no longer kept. Compare again.')
    const findings = findingsOf(last.pairing, selection)
    return { findings: findings.slice(0, count), total: findings.length }
  },
}
