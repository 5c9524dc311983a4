import { isOnLabel, startRelabel } from '../editor/actions/labelling.ts'
import { isBusy, runInTurn } from './command-queue.ts'
import { COMMANDS } from './commands.ts'
import { chordOf } from './keys.ts'

/** Keys that work a button or move the focus, and so are the editor's only while it has the focus. */
const CONTROL_KEYS = new Set(['Tab', 'Shift+Tab', 'Space', 'Enter'])

const startsText = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) =>
  (/^\S$/u.test(key) || key === 'Process') && !ctrlKey && !metaKey && !altKey

export function onKeyDown(event: KeyboardEvent): unknown {
  const target = event.target as HTMLElement
  const chord = chordOf(event)
  const isInEditor = target.closest('[data-editor]') !== null
  const isForField =
    target.closest('input, select, textarea, dialog') && !(isInEditor && chord === 'Ctrl+Enter')
  if (event.isComposing || event.defaultPrevented || isForField || (CONTROL_KEYS.has(chord) && !isInEditor))
    return

  const command = Object.values(COMMANDS).find(({ keys }) => keys?.includes(chord))
  if (command && (isBusy() || command.isEnabled())) {
    event.preventDefault()
    // A held key must not pile up turns that go on after it is let go.
    return event.repeat && isBusy() ? undefined : runInTurn(command)
  }
  // As in Praat, typing edits the selected label. The field takes the focus in time to get this key.
  if (isInEditor && !isBusy() && isOnLabel() && startsText(event)) startRelabel()
}
