import { readonly, ref } from 'vue'

const dark = ref(false)
const values = { light: new Map<string, string>(), dark: new Map<string, string>() }

export const isDark = readonly(dark)

export function setDark(isOn: boolean): void {
  document.documentElement.dataset.theme = isOn ? 'dark' : 'light'
  dark.value = isOn
}

/**
 * A variable of `styles.css`, for canvases, which cannot read CSS themselves.
 * An effect that calls this runs again when the theme changes.
 */
export function theme(name: string): string {
  const known = dark.value ? values.dark : values.light
  if (!known.has(name))
    known.set(name, getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim())
  return known.get(name)!
}

export const font = (sizePx: number, weight = 400): string => `${weight} ${sizePx}px ${theme('font')}`

export const levelColour = (level: number): string => theme(`level-${Math.max(1, level)}`)
