import { session } from 'electron'
import { isStudioUrl } from './origin.ts'

/** Electron grants every permission unless told otherwise. */
export function allowOnlyMicrophone(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, permission, grant, details) => {
    const mediaTypes = ('mediaTypes' in details && details.mediaTypes) || []
    const audioOnly = mediaTypes.length > 0 && mediaTypes.every((type) => type === 'audio')
    grant(permission === 'media' && audioOnly && isStudioUrl(details.requestingUrl))
  })
  session.defaultSession.setPermissionCheckHandler(
    (_contents, permission, origin, { mediaType }) =>
      permission === 'media' && mediaType === 'audio' && isStudioUrl(origin),
  )
}
