import { shallowRef } from 'vue'
import { COMMANDS, type CommandId } from '../app/commands.ts'
import { bind, keymap } from './bindings.ts'
import { chordOf } from './chords.ts'
import { clashesOf, type Clash } from './keymap.ts'

/** What the keys editor does, apart from how it looks. */
export function useRebinding() {
  /** The command that the next chord is for. */
  const listening = shallowRef<CommandId | null>(null)
  /** A change that waits for consent, as it takes chords from other commands. */
  const proposal = shallowRef<{ id: CommandId; chords: string[]; clashes: Clash<CommandId>[] } | null>(null)

  function cancel(): void {
    listening.value = null
    proposal.value = null
  }

  function propose(id: CommandId, chords: string[]): void {
    cancel()
    const clashes = clashesOf(COMMANDS, keymap.value, id, chords)
    if (clashes.length > 0) proposal.value = { id, chords, clashes }
    else bind(id, chords)
  }

  function accept(): void {
    if (proposal.value) bind(proposal.value.id, proposal.value.chords)
    cancel()
  }

  function listen(id: CommandId): void {
    cancel()
    listening.value = id
  }

  /** Escape always calls off, so it cannot be given away: it is also the way out of the editor. */
  function onKey(event: KeyboardEvent): void {
    const [id, chord] = [listening.value, chordOf(event)]
    if (!id && !(proposal.value && chord === 'Escape')) return
    event.preventDefault()
    if (chord === 'Escape') cancel()
    else if (id && chord && !event.repeat) propose(id, [...keymap.value[id], chord])
  }

  return { listening, proposal, listen, onKey, propose, accept, cancel }
}
