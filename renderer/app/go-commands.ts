import { nextTick } from 'vue'
import { useEditor } from '../editor/editor.ts'
import { inSpeak } from '../listen/speak/files.ts'
import { useSpeaking } from '../listen/speak/speaking.ts'
import type { Command } from './command.ts'
import { inProject, useStudio, WORKSPACES, type Workspace } from './studio.ts'

const goingTo = (workspace: Workspace, position: number): Command => ({
  group: 'Go',
  title: `Go to ${workspace}`,
  keys: [`Alt+${position + 1}`],
  worksInFields: true,
  isEnabled: inProject,
  run: () => (useStudio().workspace = workspace),
})

/** Tab cannot leave the editor, and a long way of controls may lie before it. */
async function switchFocus(): Promise<void> {
  const editor = document.querySelector<HTMLElement>('[role=application]')
  const isInEditor = editor?.contains(document.activeElement)
  // A label field that is closing hands the focus to the editor.
  await nextTick()
  const next = isInEditor ? document.querySelector<HTMLElement>('nav [aria-current]') : editor
  next?.focus()
}

export const GO_COMMANDS = {
  ...(Object.fromEntries(
    WORKSPACES.map((workspace, position) => [`workspace.${workspace}`, goingTo(workspace, position)]),
  ) as Record<`workspace.${Workspace}`, Command>),
  'focus.editor': {
    group: 'Go',
    title: 'Into the editor, or out of it',
    keys: ['F6'],
    worksInFields: true,
    isEnabled: () => useEditor().isShown || (inSpeak() && useSpeaking().spoken !== null),
    run: switchFocus,
  },
} satisfies Record<string, Command>
