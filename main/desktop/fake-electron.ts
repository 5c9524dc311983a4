// Stands in for the electron package in tests. Each member takes its type from electron.d.ts.
import { EventEmitter } from 'node:events'
import type * as Electron from 'electron'
import { vi } from 'vitest'

export const app = Object.assign(new EventEmitter(), {
  requestSingleInstanceLock: vi.fn<Electron.App['requestSingleInstanceLock']>(() => true),
  whenReady: vi.fn<Electron.App['whenReady']>(async () => {}),
  quit: vi.fn<Electron.App['quit']>(),
  exit: vi.fn<Electron.App['exit']>(),
})

export const protocol = {
  registerSchemesAsPrivileged: vi.fn<Electron.Protocol['registerSchemesAsPrivileged']>(),
  handle: vi.fn<Electron.Protocol['handle']>(),
}

export const session = {
  defaultSession: {
    setPermissionRequestHandler: vi.fn<Electron.Session['setPermissionRequestHandler']>(),
    setPermissionCheckHandler: vi.fn<Electron.Session['setPermissionCheckHandler']>(),
  },
}

export const systemPreferences = {
  askForMediaAccess: vi.fn<Electron.SystemPreferences['askForMediaAccess']>(async () => true),
}

export const dialog = {
  showOpenDialog: vi.fn<Electron.Dialog['showOpenDialog']>(),
  showSaveDialog: vi.fn<Electron.Dialog['showSaveDialog']>(),
  showMessageBox: vi.fn<Electron.Dialog['showMessageBox']>(),
  showMessageBoxSync: vi.fn<Electron.Dialog['showMessageBoxSync']>(),
  showErrorBox: vi.fn<Electron.Dialog['showErrorBox']>(),
}

type Template = Parameters<typeof Electron.Menu.buildFromTemplate>[0]

/** Each item stands for itself, so a test sees in the template what was changed in the menu. */
function menuOf(template: Template): Electron.Menu {
  const items = template.flatMap(({ submenu }) => (submenu ?? []) as Template)
  const getMenuItemById: Electron.Menu['getMenuItemById'] = (id) =>
    (items.find((item) => item.id === id) as Electron.MenuItem | undefined) ?? null
  return { getMenuItemById } as Electron.Menu
}

export const Menu = {
  buildFromTemplate: vi.fn<typeof Electron.Menu.buildFromTemplate>(menuOf),
  setApplicationMenu: vi.fn<typeof Electron.Menu.setApplicationMenu>(),
}

export const nativeTheme: Pick<Electron.NativeTheme, 'themeSource'> = { themeSource: 'system' }

export const contextBridge = { exposeInMainWorld: vi.fn<Electron.ContextBridge['exposeInMainWorld']>() }
export const webUtils = { getPathForFile: vi.fn<Electron.WebUtils['getPathForFile']>() }
export const ipcMain = { handle: vi.fn<Electron.IpcMain['handle']>() }

/** Calls what the main process has put on `channel`, as if from `senderFrame`. */
export async function invokeFrom(senderFrame: { url: string } | null, channel: string, ...args: unknown[]) {
  const handler = ipcMain.handle.mock.calls.find(([name]) => name === channel)?.[1]
  if (!handler) throw new Error(`No handler registered for '${channel}'`)
  return handler({ senderFrame } as Electron.IpcMainInvokeEvent, ...args)
}

export const ipcRenderer = Object.assign(new EventEmitter(), {
  invoke: vi.fn<Electron.IpcRenderer['invoke']>((...args) =>
    invokeFrom(windows[0]!.webContents.mainFrame, ...args),
  ),
})

class WebContents extends EventEmitter {
  mainFrame = { url: '' }
  getURL: Electron.WebContents['getURL'] = () => this.mainFrame.url
  send: Electron.WebContents['send'] = (channel, ...args) => void ipcRenderer.emit(channel, {}, ...args)
  reload = vi.fn<Electron.WebContents['reload']>()
  setWindowOpenHandler = vi.fn<Electron.WebContents['setWindowOpenHandler']>()
}

export const windows: BrowserWindow[] = []

export class BrowserWindow extends EventEmitter {
  readonly options: Electron.BrowserWindowConstructorOptions
  webContents = new WebContents()
  loadURL = vi.fn<Electron.BrowserWindow['loadURL']>(
    async (url) => void (this.webContents.mainFrame.url = url),
  )
  isDestroyed = vi.fn<Electron.BrowserWindow['isDestroyed']>(() => false)
  isMinimized = vi.fn<Electron.BrowserWindow['isMinimized']>(() => false)
  restore = vi.fn<Electron.BrowserWindow['restore']>()
  focus = vi.fn<Electron.BrowserWindow['focus']>()
  show = vi.fn<Electron.BrowserWindow['show']>()

  constructor(options: Electron.BrowserWindowConstructorOptions) {
    super()
    this.options = options
    windows.push(this)
  }
}

export function resetElectron(): void {
  vi.resetAllMocks()
  app.removeAllListeners()
  ipcRenderer.removeAllListeners()
  windows.length = 0
}
