import { BrowserWindow } from 'electron'
import { packagePath } from '../files/package-root.ts'

const withoutHash = (url: string) => url.split('#')[0]

/** Hidden until its first page is painted. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Madi',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 680,
    show: false,
    webPreferences: {
      preload: packagePath('out', 'preload', 'index.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // Labels are not words, and the checker would download dictionaries.
      spellcheck: false,
    },
  })
  window.once('ready-to-show', () => window.show())

  const contents = window.webContents
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.on('will-frame-navigate', (event) => {
    const isReload = event.isMainFrame && withoutHash(event.url) === withoutHash(contents.getURL())
    if (!isReload) event.preventDefault()
  })
  return window
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore()
  window.focus()
}
