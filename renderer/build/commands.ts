import type { Command } from '../app/command.ts'
import { useStudio } from '../app/studio.ts'
import { useBuilding } from './building.ts'
import { showInBuild } from './views.ts'

const canStart = (flag: 'canBuild' | 'canExport') => () => useStudio().project !== null && useBuilding()[flag]

const inBuild = (action: 'build' | 'buildAll' | 'exportLabels') => () => {
  showInBuild('voice')
  return useBuilding()[action]()
}

export const BUILD_COMMANDS = {
  'build.voice': {
    group: 'Project',
    title: 'Build voice',
    isEnabled: canStart('canBuild'),
    run: inBuild('build'),
  },
  'build.all': {
    group: 'Project',
    title: 'Build voice, redoing every utterance',
    isEnabled: canStart('canBuild'),
    run: inBuild('buildAll'),
  },
  'build.export': {
    group: 'Project',
    title: 'Export labels',
    isEnabled: canStart('canExport'),
    run: inBuild('exportLabels'),
  },
} satisfies Record<string, Command>
