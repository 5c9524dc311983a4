import type { TierChoices } from '../../../common/api/import.ts'
import type { Project } from '../project.ts'

/** The roles that a person has given to a file's tiers, now or earlier, so that a later import keeps them. */
export function tierChoicesFor(project: Project, file: string, given: TierChoices | undefined): TierChoices {
  const row = project.one<{ choices: string }>('SELECT choices FROM tier_choices WHERE path = ?', file)
  const choices = { ...(row && (JSON.parse(row.choices) as TierChoices)), ...given }
  if (given) project.run('INSERT OR REPLACE INTO tier_choices VALUES (?, ?)', file, JSON.stringify(choices))
  return choices
}
