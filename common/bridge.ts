/** What the desktop menu can ask of the studio. */
export type MenuCommand =
  'project.new' | 'project.open' | 'project.close' | 'corpus.import' | 'edit.undo' | 'edit.redo' | 'help.keys'

export interface PickRequest {
  title: string
  /** `newFolder` names a folder to make; `outputFolder`, one that may or may not exist. */
  kind: 'folder' | 'newFolder' | 'outputFolder' | 'folders' | 'files'
  defaultPath?: string
}

/** `window.madi` in Electron. A browser has none, and the studio shows its own picker. */
export interface Bridge {
  /** Resolves to no paths when the dialog is cancelled. */
  pickPaths(request: PickRequest): Promise<string[]>
  pathOfFile(file: File): string
  /** Returns its own unsubscribe. */
  onMenuCommand(listener: (command: MenuCommand) => void): () => void
}
