import type { Command } from '../app/command.ts'
import { useStudio } from '../app/studio.ts'
import { useBuilding } from './building.ts'

const canStart = (folder: 'voiceFolder' | 'exportFolder') => () =>
  useStudio().project !== null && useBuilding().canStart && useBuilding()[folder] !== ''

const inBuild = (action: 'build' | 'exportLabels') => () => {
  useStudio().workspace = 'Build'
  return useBuilding()[action]()
}

export const BUILD_COMMANDS = {
  'build.voice': {
    group: 'Project',
    title: 'Build voice',
    isEnabled: canStart('voiceFolder'),
    run: inBuild('build'),
  },
  'build.export': {
    group: 'Project',
    title: 'Export labels',
    isEnabled: canStart('exportFolder'),
    run: inBuild('exportLabels'),
  },
} satisfies Record<string, Command>
