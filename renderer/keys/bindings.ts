import { computed } from 'vue'
import { bridge } from '../app/bridge.ts'
import { COMMANDS, type CommandId } from '../app/commands.ts'
import { preference } from '../app/preferences.ts'
import { presetChoice } from '../settings/choices.ts'
import { isBrowserChord, showChord } from './chords.ts'
import {
  isOverrides,
  overridesOf,
  presetKeymap,
  withChords,
  withOverrides,
  type Overrides,
} from './keymap.ts'

// Each preset has its own, since a chord that is free in one may be taken in the other.
const stored = computed(() => preference<Overrides>(`keys.${presetChoice.value}`, {}, isOverrides))

export const usualKeymap = computed(() => presetKeymap(COMMANDS, presetChoice.value))
export const keymap = computed(() => withOverrides(COMMANDS, usualKeymap.value, stored.value.value))
export const overrides = computed(() => overridesOf(keymap.value, usualKeymap.value))

/** Takes the chords from any command that holds them. */
export function bind(id: CommandId, chords: string[]): void {
  stored.value.value = overridesOf(withChords(COMMANDS, keymap.value, id, chords), usualKeymap.value)
}

export function resetBindings(): void {
  stored.value.value = {}
}

export const commandsOn = (chord: string): CommandId[] =>
  (Object.keys(COMMANDS) as CommandId[]).filter((id) => keymap.value[id].includes(chord))

export const isOutOfReach = (chord: string): boolean => !bridge && isBrowserChord(chord)

export const firstChord = (id: CommandId): string | undefined =>
  keymap.value[id].find((chord) => !isOutOfReach(chord))

/** The command's first key that works here, as users read it, or '' if it has none. */
export function keyHint(id: CommandId): string {
  const chord = firstChord(id)
  return chord ? showChord(chord) : ''
}
