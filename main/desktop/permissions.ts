import { session, systemPreferences } from 'electron'
import { isStudioUrl } from './origin.ts'

/** Electron grants every permission unless told otherwise. */
export function allowOnlyMicrophone(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, permission, grant, details) => {
    const mediaTypes = ('mediaTypes' in details && details.mediaTypes) || []
    const audioOnly = mediaTypes.length > 0 && mediaTypes.every((type) => type === 'audio')
    const isAllowed = permission === 'media' && audioOnly && isStudioUrl(details.requestingUrl)
    if (!isAllowed || process.platform !== 'darwin') return grant(isAllowed)
    // macOS has a consent of its own. Without it the page would get a silent stream, and no error.
    systemPreferences.askForMediaAccess('microphone').then(grant, () => grant(false))
  })
  session.defaultSession.setPermissionCheckHandler(
    (_contents, permission, origin, { mediaType }) =>
      permission === 'media' && mediaType === 'audio' && isStudioUrl(origin),
  )
}
