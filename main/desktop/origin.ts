export const SCHEME = 'madi'
const HOST = 'studio'
export const STUDIO_URL = `${SCHEME}://${HOST}/`

export function isStudioUrl(url: string | undefined): boolean {
  // Not by `origin`, which Node gives as "null" for any scheme it does not know.
  const parsed = URL.parse(url ?? '')
  return parsed?.protocol === `${SCHEME}:` && parsed.host === HOST
}
