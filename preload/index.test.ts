// The preload against the main process's side of each channel.
import type { MenuItemConstructorOptions as Item } from 'electron'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import type { Bridge } from '../common/bridge.ts'
import { answerPickRequests } from '../main/desktop/dialogs.ts'
import {
  Menu,
  contextBridge,
  dialog,
  invokeFrom,
  resetElectron,
  webUtils,
} from '../main/desktop/fake-electron.ts'
import { installMenu } from '../main/desktop/menu.ts'
import { STUDIO_URL } from '../main/desktop/origin.ts'
import { createWindow } from '../main/desktop/window.ts'
import './index.ts'

vi.mock('electron', () => import('../main/desktop/fake-electron.ts'))

const [name, bridge] = contextBridge.exposeInMainWorld.mock.calls[0] as [string, Bridge]
let window: ReturnType<typeof createWindow>

beforeEach(async () => {
  resetElectron()
  window = createWindow()
  answerPickRequests(window)
  await window.loadURL(STUDIO_URL)
})

it('exposes the bridge and nothing more', () => {
  expect([name, Object.keys(bridge)]).toEqual(['madi', ['pickPaths', 'pathOfFile', 'onMenuCommand']])
  webUtils.getPathForFile.mockImplementation((file) => `/dropped/${file.name}`)
  expect(bridge.pathOfFile(new File([], 'a.wav'))).toBe('/dropped/a.wav')
})

describe('pickPaths', () => {
  it('opens the dialog that suits the request', async () => {
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: ['/a', '/b'] })
    expect(await bridge.pickPaths({ title: 'Import', kind: 'folders' })).toEqual(['/a', '/b'])
    expect(dialog.showOpenDialog).toHaveBeenCalledWith(window, {
      title: 'Import',
      properties: ['openDirectory', 'multiSelections'],
    })
    dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: '/new' })
    expect(await bridge.pickPaths({ title: 'New', kind: 'newFolder' })).toEqual(['/new'])
  })

  it('gives no paths when cancelled', async () => {
    dialog.showSaveDialog.mockResolvedValue({ canceled: true, filePath: '' })
    expect(await bridge.pickPaths({ title: 'New', kind: 'newFolder' })).toEqual([])
  })

  it('refuses a bad request, another frame and another page', async () => {
    const request = { title: 'Open', kind: 'folder' } as const
    await expect(bridge.pickPaths({ ...request, kind: 'disk' as 'folder' })).rejects.toThrow('kind')
    for (const frame of [null, { url: STUDIO_URL }]) {
      await expect(invokeFrom(frame, 'madi:pick-paths', request)).rejects.toThrow('Only the studio')
    }
    await window.loadURL('file:///page.html')
    await expect(bridge.pickPaths(request)).rejects.toThrow('Only the studio')
    expect(dialog.showOpenDialog).not.toHaveBeenCalled()
  })
})

describe('the menu', () => {
  afterEach(() => vi.restoreAllMocks())

  function itemsOn(platform: NodeJS.Platform): Item[] {
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
    installMenu(window)
    return Menu.buildFromTemplate.mock.calls[0]![0].flatMap((menu) => (menu.submenu ?? []) as Item[])
  }

  it('sends every command to the page, until it unsubscribes', () => {
    const clicks = itemsOn('linux').flatMap(({ click }) => (click ? [click as () => void] : []))
    const heard: unknown[] = []
    const unsubscribe = bridge.onMenuCommand((...args) => heard.push(...args))
    for (const click of clicks) click()
    unsubscribe()
    clicks[0]!()
    expect(heard.join(' ')).toBe(
      'project.new project.open project.close corpus.import edit.undo edit.redo help.keys',
    )
  })

  // A role brings its own key.
  it.each([
    ['win32', 'quit cut copy paste togglefullscreen F12'],
    ['darwin', 'cut copy paste undo redo selectAll togglefullscreen F12'],
  ] as const)('on %s has keys only for: %s', (platform, keys) => {
    expect(
      itemsOn(platform)
        .flatMap(({ accelerator, role }) => accelerator ?? role ?? [])
        .join(' '),
    ).toBe(keys)
  })
})
