import type { Command } from '../app/command.ts'
import { useJobs } from '../app/jobs.ts'
import { inProject } from '../app/studio.ts'
import { useComparing } from './comparing.ts'
import { useMerging } from './merging.ts'
import { useTeam } from './team.ts'

const canStart = () => inProject() && !useJobs().running

export const TEAM_COMMANDS = {
  'team.export': {
    group: 'Project',
    title: 'Export corrections',
    isEnabled: canStart,
    run: () => useTeam().exportCorrections(),
  },
  'team.merge': {
    group: 'Project',
    title: 'Merge corrections',
    isEnabled: canStart,
    run: () => useMerging().pickFile(),
  },
  'team.compare': {
    group: 'Project',
    title: 'Compare with a project or a label folder',
    isEnabled: canStart,
    run: () => useComparing().pickAndCompare(),
  },
  'team.compareImported': {
    group: 'Project',
    title: "Compare with the machine's labels",
    isEnabled: canStart,
    run: () => useComparing().compare(null),
  },
} satisfies Record<string, Command>
