import { COMMANDS } from './commands.ts'
import { chordOf } from './keys.ts'

/** Keys that work a button or move the focus, and so are the editor's only while it has the focus. */
const CONTROL_KEYS = new Set(['Tab', 'Shift+Tab', 'Space', 'Enter'])

export function onKeyDown(event: KeyboardEvent): unknown {
  const target = event.target as HTMLElement
  if (event.isComposing || event.defaultPrevented || target.closest('input, select, textarea, dialog')) return
  const chord = chordOf(event)
  if (CONTROL_KEYS.has(chord) && !target.closest('[data-editor]')) return

  const command = Object.values(COMMANDS).find(({ keys, isEnabled }) => keys.includes(chord) && isEnabled())
  if (!command) return
  event.preventDefault()
  return command.run()
}
