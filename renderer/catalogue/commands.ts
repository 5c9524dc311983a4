import type { Command } from '../app/command.ts'
import { inProject } from '../app/studio.ts'
import { showInRecord } from '../record/views.ts'
import { useCatalogue } from './catalogue.ts'
import { exportCatalogue, importCatalogue } from './files.ts'

const inEveryProject = { group: 'Diphones', isEnabled: inProject } as const

export const CATALOGUE_COMMANDS = {
  'catalogue.open': { ...inEveryProject, title: 'Diphone catalogue', run: () => showInRecord('catalogue') },
  'catalogue.import': { ...inEveryProject, title: 'Import a catalogue', run: importCatalogue },
  'catalogue.export': { ...inEveryProject, title: 'Export the catalogue', run: exportCatalogue },
  'catalogue.reset': {
    ...inEveryProject,
    title: 'Go back to the default catalogue',
    run: () => useCatalogue().reset(),
  },
} satisfies Record<string, Command>
