// When the editor's commands apply.
import type { Ref } from 'vue'
import type { Command, CommandGroup } from '../../app/command.ts'
import { useEditor } from '../editor.ts'
import type { Selection } from '../scene.ts'

export const inEditor = (): boolean => useEditor().isShown && useEditor().annotation !== null

export const selected =
  (...kinds: Selection['kind'][]) =>
  (): boolean =>
    kinds.includes(useEditor().selection.kind)

export const onPlace = (): boolean => useEditor().span.startSample === useEditor().span.endSample

type Row = Omit<Command, 'group' | 'isEnabled'> & { when?: () => boolean }

/** Rows that apply while an utterance is shown and their `when` holds. */
export function editorCommands<Id extends string>(
  group: CommandGroup,
  rows: Record<Id, Row>,
): Record<Id, Command> {
  const commands = Object.entries<Row>(rows).map(([id, { when, ...row }]) => [
    id,
    { ...row, group, scope: 'editor', isEnabled: () => inEditor() && (when?.() ?? true) },
  ])
  return Object.fromEntries(commands) as Record<Id, Command>
}

export const switching = (setting: Ref<boolean>) => ({
  isOn: () => setting.value,
  run: () => (setting.value = !setting.value),
})

export const choosing = <Value>(setting: Ref<Value>, on: Value, off: Value) => ({
  isOn: () => setting.value === on,
  run: () => (setting.value = setting.value === on ? off : on),
})
