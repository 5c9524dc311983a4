import type { Command } from '../app/command.ts'
import { inProject } from '../app/studio.ts'
import { isInListen, showInListen } from '../listen/shown-view.ts'
import { useCoverage } from './coverage.ts'

export const COVERAGE_COMMANDS = {
  'coverage.open': {
    group: 'Listen',
    title: 'Coverage of a text',
    isEnabled: inProject,
    run: () => showInListen('coverage'),
  },
  'coverage.export': {
    group: 'Listen',
    title: 'Export the missing triphones as CSV',
    isEnabled: () => isInListen('coverage') && Boolean(useCoverage().measured?.missing.length),
    run: () => useCoverage().exportMissing(),
  },
} satisfies Record<string, Command>
