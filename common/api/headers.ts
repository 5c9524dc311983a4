/** Names the project that a page is showing, so that it cannot edit one opened elsewhere since. */
export const PROJECT_HEADER = 'X-Madi-Project'

/** Tells one window's work from another's. */
export const WINDOW_HEADER = 'X-Madi-Window'

/** Sent again with the same id, as after a lost answer, a write is acknowledged and not made twice. */
export const WRITE_HEADER = 'X-Madi-Write'

/** How many channels the body of `GET /api/audio` holds. */
export const CHANNELS_HEADER = 'X-Madi-Channels'
