// The preload against the main process's side of each channel.
import type { MenuItem, MenuItemConstructorOptions as Item } from 'electron'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import type { Bridge, Frame, FrameCommand } from '../common/bridge.ts'
import { answerPickRequests } from '../main/desktop/dialogs.ts'
import {
  Menu,
  contextBridge,
  dialog,
  invokeFrom,
  nativeTheme,
  resetElectron,
  webUtils,
} from '../main/desktop/fake-electron.ts'
import { installFrame } from '../main/desktop/frame.ts'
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
  installFrame(window)
  await window.loadURL(STUDIO_URL)
})

it('exposes the bridge and nothing more', () => {
  expect([name, Object.keys(bridge)]).toEqual([
    'madi',
    ['pickPaths', 'pathOfFile', 'showFrame', 'onMenuCommand'],
  ])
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

describe('the frame', () => {
  afterEach(() => vi.restoreAllMocks())

  const UNDO = { id: 'edit.undo', label: '실행 취소', accelerator: 'Ctrl+Z', keyHint: '⌘+Z', enabled: true }
  const LOOP = { id: 'play.loop', label: 'Loop & play', keyHint: '', enabled: false, checked: true }
  const frameOf = (...sections: FrameCommand[][]): Frame => ({
    theme: 'dark',
    menus: [
      {
        label: '편집',
        sections,
        roles: [
          { role: 'paste', label: '붙여넣기' },
          { role: 'quit', label: '끝내기' },
        ],
      },
    ],
    unsaved: { message: '저장 안 됨', wait: '기다리기', close: '닫기' },
  })
  const items = () =>
    Menu.buildFromTemplate.mock.lastCall![0].flatMap((menu) => (menu.submenu ?? []) as Item[])

  async function showOn(platform: NodeJS.Platform): Promise<void> {
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
    await bridge.showFrame(frameOf([UNDO], [LOOP]))
  }

  it("replaces Electron's own menu before the page has sent one", () => {
    expect(Menu.setApplicationMenu).toHaveBeenCalledOnce()
    expect(items().flatMap(({ role }) => role ?? [])).toContain('toggleDevTools')
  })

  it('shows the keys, but leaves them to the page', async () => {
    await showOn('linux')
    expect(items()).toMatchObject([
      {
        label: '실행 취소',
        type: 'normal',
        accelerator: 'Ctrl+Z',
        registerAccelerator: false,
        enabled: true,
      },
      { type: 'separator' },
      { label: 'Loop && play', type: 'checkbox', checked: true, enabled: false },
      { type: 'separator' },
      { role: 'paste', label: '붙여넣기' },
      { role: 'quit', label: '끝내기' },
    ])
    expect(nativeTheme.themeSource).toBe('dark')
  })

  it('on macOS, which registers any accelerator, has them only for text fields', async () => {
    await showOn('darwin')
    expect(items()[0]!.label).toBe('실행 취소  (⌘+Z)')
    expect(items().flatMap(({ accelerator, role }) => accelerator ?? role ?? [])).toEqual([
      'paste',
      'undo',
      'redo',
      'selectAll',
    ])
  })

  it('changes a state in place, and builds the menu again only for new text', async () => {
    await showOn('linux')
    Menu.setApplicationMenu.mockClear()
    await bridge.showFrame(frameOf([{ ...UNDO, enabled: false }], [{ ...LOOP, checked: false }]))
    expect([items()[0]!.enabled, items()[2]!.checked]).toEqual([false, false])
    expect(Menu.setApplicationMenu).not.toHaveBeenCalled()
    await bridge.showFrame(frameOf([{ ...UNDO, label: 'Undo' }], [LOOP]))
    expect(Menu.setApplicationMenu).toHaveBeenCalledOnce()
    expect(items()[0]!.label).toBe('Undo')
  })

  it('sends a chosen command to the page, which alone decides on its tick', async () => {
    await showOn('linux')
    const heard: unknown[] = []
    const unsubscribe = bridge.onMenuCommand((...args) => heard.push(...args))
    const loop = items()[2]!
    // Electron turns a checkbox over before it calls `click`.
    const choose = () =>
      loop.click!(Object.assign(loop, { checked: !loop.checked }) as MenuItem, undefined, {})
    choose()
    expect(loop.checked).toBe(true)
    unsubscribe()
    choose()
    expect(heard).toEqual(['play.loop'])
  })

  it("asks about unsaved edits in the page's language", async () => {
    await showOn('linux')
    window.webContents.emit('will-prevent-unload', { preventDefault: vi.fn() })
    expect(dialog.showMessageBoxSync).toHaveBeenCalledWith(
      window,
      expect.objectContaining({ message: '저장 안 됨', buttons: ['기다리기', '닫기'] }),
    )
  })

  it('refuses an unknown role, a malformed key and another frame', async () => {
    Menu.setApplicationMenu.mockClear()
    const reload = { label: 'View', sections: [], roles: [{ role: 'reload' as 'quit', label: 'Reload' }] }
    await expect(bridge.showFrame({ ...frameOf(), menus: [reload] })).rejects.toThrow('role')
    await expect(bridge.showFrame(frameOf([{ ...UNDO, accelerator: 'Ctrl+ㅋ' }]))).rejects.toThrow(
      'accelerator',
    )
    await expect(invokeFrom(null, 'madi:show-frame', frameOf())).rejects.toThrow('Only the studio')
    expect(Menu.setApplicationMenu).not.toHaveBeenCalled()
  })
})
