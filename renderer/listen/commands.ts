import type { Command } from '../app/command.ts'
import { inProject } from '../app/studio.ts'
import { useBuilding } from '../build/building.ts'
import { SPEAK_COMMANDS } from './speak/commands.ts'
import { useVoices } from './voices.ts'

export const LISTEN_COMMANDS = {
  'voices.build': {
    group: 'Listen',
    title: 'Build the voice and listen',
    isEnabled: () => inProject() && useBuilding().canBuild,
    run: () => useVoices().build(),
  },
  'voices.add': {
    group: 'Listen',
    title: 'Add a voice',
    isEnabled: inProject,
    run: () => useVoices().pickAndAdd(),
  },
  'voices.forget': {
    group: 'Listen',
    title: 'Take this voice off the list',
    isEnabled: () => useVoices().chosen?.isBuilt === false,
    run: () => useVoices().forget(useVoices().chosen!.folder),
  },
  ...SPEAK_COMMANDS,
} satisfies Record<string, Command>
