import { language, t } from './i18n.ts'

export { formatBytes } from '../../common/numbers.ts'

export const formatCount = (count: number): string => count.toLocaleString('en')

export const formatShare = (part: number, whole: number): string =>
  t('{part} of {whole}', { part: formatCount(part), whole: formatCount(whole) })

export function formatLength(seconds: number): string {
  if (seconds < 60) return t('{seconds} s', { seconds: seconds.toFixed(1) })
  if (seconds < 2 * 3600) return t('{minutes} min', { minutes: (seconds / 60).toFixed(1) })
  return t('{hours} h', { hours: (seconds / 3600).toFixed(1) })
}

/** In the system's own form, if that is in the interface's language. */
export function formatMoment(isoTime: string): string {
  const locale = navigator.language.startsWith(language()) ? navigator.language : language()
  return new Date(isoTime).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' })
}

/** The last two parts of a path, which is enough to tell the files of one import apart. */
export const shortPath = (path: string): string => path.split(/[/\\]/).slice(-2).join('/')
