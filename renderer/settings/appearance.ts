import { ref, watchEffect } from 'vue'
import { setLanguage } from '../app/i18n.ts'
import { adoptPreferences } from '../app/preferences.ts'
import { setDark } from '../widgets/theme.ts'
import { languageChoice, themeChoice } from './choices.ts'

/** Keeps the page in the language and the theme that the user chose, or else the system's. */
export function followAppearance(): void {
  // The server has written the theme on the page, so the wrong one never flashes.
  adoptPreferences({ theme: document.documentElement.dataset.theme })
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
