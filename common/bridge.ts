export const THEMES = ['system', 'light', 'dark'] as const

/** The menu items that the desktop carries out by itself. */
export const FRAME_ROLES = ['quit', 'cut', 'copy', 'paste', 'togglefullscreen', 'toggleDevTools'] as const

export interface FrameRole {
  role: (typeof FRAME_ROLES)[number]
  label: string
}

export interface FrameCommand {
  id: string
  label: string
  /** Its key as Electron spells it, and as users read it. It is only shown: the page handles every key. */
  accelerator?: string
  keyHint: string
  enabled: boolean
  /** Only for a command that switches something on and off. */
  checked?: boolean
}

/** What the desktop shows round the page, in the user's language. */
export interface Frame {
  theme: (typeof THEMES)[number]
  menus: { label: string; sections: FrameCommand[][]; roles: FrameRole[] }[]
  /** The question to ask when the window is closed on edits that are not saved. */
  unsaved: { message: string; wait: string; close: string }
}

export interface PickRequest {
  title: string
  /** `newFolder` names a folder to make; `outputFolder`, one that may or may not exist. */
  kind: 'folder' | 'newFolder' | 'outputFolder' | 'folders' | 'files' | 'file' | 'outputFile'
  defaultPath?: string
}

/** `window.madi` in Electron. A browser has none, and the studio shows its own picker. */
export interface Bridge {
  /** Resolves to no paths when the dialog is cancelled. */
  pickPaths(request: PickRequest): Promise<string[]>
  pathOfFile(file: File): string
  showFrame(frame: Frame): Promise<void>
  /** Returns its own unsubscribe. */
  onMenuCommand(listener: (id: string) => void): () => void
}
