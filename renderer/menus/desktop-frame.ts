import { watch } from 'vue'
import type { Bridge, Frame, FrameCommand, FrameRole } from '../../common/bridge.ts'
import { runCommand } from '../app/command-queue.ts'
import type { CommandGroup } from '../app/command.ts'
import { COMMAND_IDS, COMMANDS, type CommandId } from '../app/commands.ts'
import { t, type Message } from '../app/i18n.ts'
import { useStudio } from '../app/studio.ts'
import { firstChord, keyHint } from '../keys/bindings.ts'
import { themeChoice } from '../settings/choices.ts'
import { acceleratorOf } from './accelerator.ts'
import { menus } from './menus.ts'

/** What the desktop does by itself, at the foot of these menus. */
const ROLES: Partial<Record<CommandGroup, [FrameRole['role'], Message][]>> = {
  Project: [['quit', 'Quit']],
  Edit: [
    ['cut', 'Cut'],
    ['copy', 'Copy'],
    ['paste', 'Paste'],
  ],
  View: [['togglefullscreen', 'Full screen']],
  Help: [['toggleDevTools', 'Developer tools']],
}

function describeCommand(id: CommandId): FrameCommand {
  const [command, chord] = [COMMANDS[id], firstChord(id)]
  return {
    id,
    label: t(command.title),
    accelerator: chord && acceleratorOf(chord),
    keyHint: keyHint(id),
    enabled: command.isEnabled(),
    checked: command.isOn?.(),
  }
}

function describeFrame(): Frame {
  return {
    theme: themeChoice.value,
    menus: menus().map(({ group, sections }) => ({
      label: t(group),
      sections: sections.map((ids) => ids.map(describeCommand)),
      roles: (ROLES[group] ?? []).map(([role, title]) => ({ role, label: t(title) })),
    })),
    unsaved: { message: t('Some edits have not been saved yet.'), wait: t('Wait'), close: t('Close anyway') },
  }
}

/** Keeps the desktop's menu in step with the command table, and runs what is chosen from it. */
export function driveFrame(bridge: Bridge): void {
  // Compared as text, so that a drag which changes no menu item sends nothing.
  watch(
    // The language and the keys are not known before the studio's state is.
    () => useStudio().state && JSON.stringify(describeFrame()),
    (frame) => frame && bridge.showFrame(JSON.parse(frame) as Frame),
  )
  bridge.onMenuCommand((chosen) => {
    const id = COMMAND_IDS.find((known) => known === chosen)
    if (id) void runCommand(id)
  })
}
