import { isOnLabel, startRelabel } from '../editor/actions/labelling.ts'
import { useEditor } from '../editor/editor.ts'
import { commandsOn } from '../keys/bindings.ts'
import { chordOf, editsText, isPlain, startsText } from '../keys/chords.ts'
import { presetChoice } from '../settings/choices.ts'
import { isBusy, runInTurn } from './command-queue.ts'
import type { Command } from './command.ts'
import { COMMANDS } from './commands.ts'

const TEXT_FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=range])'
/** Keys that work a button or move the focus, and so are commands only while lanes have the focus. */
const CONTROL_KEYS = new Set(['Tab', 'Shift+Tab', 'Space', 'Enter'])

/** Whether the focused element leaves this chord to the command. */
function reaches(command: Command, chord: string, target: Element): boolean {
  if (target.matches(TEXT_FIELD)) return command.worksInFields === true && !editsText(chord)
  if (target.closest('input, select, dialog')) return !isPlain(chord)
  return !CONTROL_KEYS.has(chord) || target.matches('[role=application]')
}

/** Screens share keys, and which command a waiting key means is known only when its turn comes. */
function whicheverApplies(bound: Command[]): Command | undefined {
  const enabled = () => bound.find((each) => each.isEnabled())
  const likeliest = enabled() ?? bound.find(({ runsAtOnce }) => !runsAtOnce) ?? bound[0]
  return likeliest && { ...likeliest, isEnabled: () => enabled() !== undefined, run: () => enabled()?.run() }
}

function runChord(event: KeyboardEvent, chord: string, target: Element): unknown {
  const bound = commandsOn(chord)
    .map((id) => COMMANDS[id])
    .filter((command) => reaches(command, chord, target))
  const command = isBusy() ? whicheverApplies(bound) : bound.find((each) => each.isEnabled())
  // In the editor, a key whose command has nothing to act on must not reload the page or go back.
  if (command || (bound.length > 0 && useEditor().isShown && !isPlain(chord))) event.preventDefault()
  // A held key must not pile up turns that go on after it is let go.
  return command && !(event.repeat && (isBusy() || command.ignoresRepeat)) ? runInTurn(command) : undefined
}

function onEditorKey(event: KeyboardEvent, target: HTMLElement): void {
  // Tab plays here, so this way out must hold whatever the keys are bound to.
  if (event.key === 'Escape') target.blur()
  // As in Praat, typing edits the selected label. The field takes the focus in time to get this key.
  const typesLabels = presetChoice.value === 'praat' && !isBusy()
  if (typesLabels && isOnLabel() && startsText(event)) startRelabel()
}

export function onKeyDown(event: KeyboardEvent): unknown {
  const target = event.target as HTMLElement
  if (event.isComposing || event.defaultPrevented || target.closest(':modal')) return
  const chord = chordOf(event)
  const result = chord && runChord(event, chord, target)
  if (!event.defaultPrevented && target.matches('[data-editor]')) onEditorKey(event, target)
  return result
}
