import type { Ref } from 'vue'
import { always, type Command } from '../app/command.ts'
import { showDialog } from '../app/dialogs.ts'
import type { Message } from '../app/i18n.ts'
import { languageChoice, presetChoice, themeChoice } from './choices.ts'

const choosing = <Value>(title: Message, setting: Ref<Value>, value: NoInfer<Value>): Command => ({
  group: 'Settings',
  title,
  isEnabled: always,
  isOn: () => setting.value === value,
  run: () => (setting.value = value),
})

export const SETTINGS_COMMANDS = {
  'settings.open': { group: 'Settings', title: 'Settings', isEnabled: always, run: showDialog('settings') },
  'settings.keys': { group: 'Settings', title: 'Change keys', isEnabled: always, run: showDialog('keys') },
  'preset.praat': choosing('Keys: Praat', presetChoice, 'praat'),
  'preset.vlabeler': choosing('Keys: vLabeler', presetChoice, 'vlabeler'),
  'language.system': choosing('Language: system', languageChoice, 'system'),
  'language.en': choosing('Language: English', languageChoice, 'en'),
  'language.ko': choosing('Language: 한국어', languageChoice, 'ko'),
  'theme.system': choosing('Theme: system', themeChoice, 'system'),
  'theme.light': choosing('Theme: light', themeChoice, 'light'),
  'theme.dark': choosing('Theme: dark', themeChoice, 'dark'),
} satisfies Record<string, Command>
