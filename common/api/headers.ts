/** Names the project that a page is showing, so that it cannot edit one opened elsewhere since. */
export const PROJECT_HEADER = 'X-Madi-Project'

/** How many channels the body of `GET /api/audio` holds. */
export const CHANNELS_HEADER = 'X-Madi-Channels'
