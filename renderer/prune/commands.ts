import type { Command } from '../app/command.ts'
import type { Message } from '../app/i18n.ts'
import { inProject } from '../app/studio.ts'
import { showInBuild, type BuildView } from '../build/views.ts'

const showing = (view: BuildView, title: Message): Command => ({
  group: 'Project',
  title,
  isEnabled: inProject,
  run: () => showInBuild(view),
})

export const PRUNE_COMMANDS = {
  'prune.show': showing('prune', 'Prune the voice'),
  'prune.distortion': showing('distortion', 'Distortion against pruning rate'),
  'prune.triphone': showing('triphone', "A triphone's instances and codewords"),
} satisfies Record<string, Command>
