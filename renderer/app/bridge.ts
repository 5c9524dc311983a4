import type { Bridge } from '../../common/bridge.ts'

/** Present in the desktop app, absent in a browser. */
export const bridge = (globalThis as { madi?: Bridge }).madi
