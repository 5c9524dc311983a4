const values = new Map<string, string>()

/** A variable of `styles.css`, for canvases, which cannot read CSS themselves. */
export function theme(name: string): string {
  if (!values.has(name))
    values.set(name, getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim())
  return values.get(name)!
}

export const font = (sizePx: number, weight = 400): string => `${weight} ${sizePx}px ${theme('font')}`

export const levelColour = (level: number): string => theme(`level-${Math.max(1, level)}`)
