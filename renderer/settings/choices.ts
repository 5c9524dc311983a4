import { THEMES } from '../../common/bridge.ts'
import { choice } from '../app/preferences.ts'
import { PRESETS } from '../keys/keymap.ts'

export const languageChoice = choice('language', ['system', 'en', 'ko'])
export const themeChoice = choice('theme', THEMES)
export const presetChoice = choice('keyPreset', PRESETS)
