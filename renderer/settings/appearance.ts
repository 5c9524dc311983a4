import { ref, watchEffect } from 'vue'
import { setLanguage } from '../app/i18n.ts'
import { choice } from '../app/preferences.ts'
import { setDark } from '../widgets/theme.ts'

export const languageChoice = choice('language', ['system', 'en', 'ko'])
export const themeChoice = choice('theme', ['system', 'light', 'dark'])

/** Keeps the page in the language and the theme that the user chose, or else the system's. */
export function followAppearance(): void {
  const darkQuery = matchMedia('(prefers-color-scheme: dark)')
  const isSystemDark = ref(darkQuery.matches)
  darkQuery.addEventListener('change', ({ matches }) => (isSystemDark.value = matches))

  watchEffect(() =>
    setDark(themeChoice.value === 'system' ? isSystemDark.value : themeChoice.value === 'dark'),
  )
  watchEffect(() => {
    const systemLanguage = /^ko\b/i.test(navigator.language) ? 'ko' : 'en'
    const language = languageChoice.value === 'system' ? systemLanguage : languageChoice.value
    document.documentElement.lang = language
    setLanguage(language)
  })
}
