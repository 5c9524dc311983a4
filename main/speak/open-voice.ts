import { statSync } from 'node:fs'
import { DEFAULT_SELECTION, type SelectionSettings } from '../../common/selection.ts'
import type { Inventory } from '../units/inventory.ts'
import type { VoiceFile } from '../units/voice-file.ts'
import { PROFILE_KEY, profileOf, type Profile } from './profile.ts'
import { Selector } from './selector.ts'

interface Loaded {
  stamp: string
  inventory: Inventory
  profile: Profile
  selector?: Selector
}

/** A listening test goes back and forth between a few voices. */
const MOST_KEPT = 4
const loadedByPath = new Map<string, Loaded>()

function load(voice: VoiceFile): Loaded {
  const { ino, size, mtimeMs } = statSync(voice.path)
  const stamp = JSON.stringify([ino, size, mtimeMs, voice.meta])
  let loaded = loadedByPath.get(voice.path)
  if (loaded?.stamp !== stamp) {
    const [inventory, stored] = [voice.inventory(), voice.meta[PROFILE_KEY]]
    loaded = {
      stamp,
      inventory,
      profile: stored ? (JSON.parse(String(stored)) as Profile) : profileOf(inventory),
    }
  }
  loadedByPath.delete(voice.path)
  loadedByPath.set(voice.path, loaded)
  if (loadedByPath.size > MOST_KEPT) loadedByPath.delete(loadedByPath.keys().next().value!)
  return loaded
}

/** The voice's features are read once, and again when its file has changed. */
export function selectorOf(voice: VoiceFile, settings: SelectionSettings = DEFAULT_SELECTION): Selector {
  const loaded = load(voice)
  if (JSON.stringify(loaded.selector?.settings) !== JSON.stringify(settings))
    loaded.selector = new Selector(loaded.inventory, loaded.profile, { settings })
  return loaded.selector!
}
