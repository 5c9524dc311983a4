import { resolve } from 'node:path'
import { setImmediate as settle } from 'node:timers/promises'
import type { WebContents } from 'electron'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { UserError } from '../../common/errors.ts'
import type { Studio } from '../api/studio.ts'
import { startDesktop } from './app.ts'
import { app, dialog, protocol, resetElectron, session, systemPreferences, windows } from './fake-electron.ts'

vi.mock('electron', () => import('./fake-electron.ts'))

const PROJECT = resolve('/말뭉치/one two')
const studio = {
  fetch: vi.fn<Studio['fetch']>(async ({ url }) => new Response(url)),
  openProject: vi.fn<Studio['openProject']>(async () => {}),
  close: vi.fn<Studio['close']>(async () => {}),
}

async function start(...args: string[]) {
  startDesktop(() => studio, ['electron', '.', ...args])
  await settle()
  return windows[0]!
}

async function launchAgain(data: unknown) {
  app.emit('second-instance', {}, [], '/', data)
  await settle()
}

beforeEach(resetElectron)

describe('starting', () => {
  it('registers its scheme before the app is ready, and nothing else', async () => {
    app.whenReady.mockReturnValue(new Promise(() => {}))
    expect(await start()).toBeUndefined()
    expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
      { scheme: 'madi', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
    ])
    expect(protocol.handle).not.toHaveBeenCalled()
  })

  it('opens the project, then shows the studio in a sandboxed window', async () => {
    const window = await start(`--project=${PROJECT}`)
    expect(studio.openProject).toHaveBeenCalledWith(PROJECT)
    expect(studio.openProject).toHaveBeenCalledBefore(window.loadURL)
    expect(window.loadURL).toHaveBeenCalledWith('madi://studio/')
    expect(window.options).toMatchObject({
      minWidth: 1024,
      minHeight: 680,
      webPreferences: { contextIsolation: true, sandbox: true, preload: resolve('out/preload/index.cjs') },
    })
    window.emit('ready-to-show')
    expect(window.show).toHaveBeenCalled()
  })

  it('says why a project will not open, and stays up', async () => {
    studio.openProject.mockRejectedValue(new UserError('It was made by a newer Madi.'))
    const window = await start(`--project=${PROJECT}`)
    expect(dialog.showMessageBox).toHaveBeenCalledWith(
      window,
      expect.objectContaining({ detail: 'It was made by a newer Madi.' }),
    )
    expect(app.quit).not.toHaveBeenCalled()
  })

  it('quits with a message rather than run on with no window', async () => {
    protocol.handle.mockImplementation(() => {
      throw new Error('Failed to register protocol')
    })
    await start()
    expect(dialog.showErrorBox).toHaveBeenCalledWith(expect.any(String), 'Failed to register protocol')
    expect(app.quit).toHaveBeenCalled()
  })
})

describe('the page', () => {
  it('is served by the studio, on its own host only', async () => {
    await start()
    const [, handle] = protocol.handle.mock.calls[0]!
    expect(await (await handle(new Request('madi://studio/api/x'))).text()).toBe('madi://studio/api/x')
    expect((await handle(new Request('madi://other/api/x'))).status).toBe(404)
  })

  it('may reload, but not navigate or open windows', async () => {
    const { webContents } = await start()
    const isStopped = (url: string) => {
      const preventDefault = vi.fn()
      webContents.emit('will-frame-navigate', { url, isMainFrame: true, preventDefault })
      return preventDefault.mock.calls.length > 0
    }
    expect(['madi://studio/', 'madi://studio/api/x', 'file:///dropped.wav'].map(isStopped)).toEqual([
      false,
      true,
      true,
    ])
    const [onOpen] = webContents.setWindowOpenHandler.mock.calls[0]!
    expect(onOpen({} as Parameters<typeof onOpen>[0])).toEqual({ action: 'deny' })
  })

  it.each([
    ['media', 'audio', 'madi://studio/', true],
    ['media', 'video', 'madi://studio/', false],
    ['media', 'audio', 'https://studio/', false],
    ['display-capture', 'audio', 'madi://studio/', false],
  ] as const)('asking for %s (%s) from %s gets %s', async (permission, mediaType, url, granted) => {
    await start()
    const { setPermissionRequestHandler, setPermissionCheckHandler } = session.defaultSession
    const answer = vi.fn()
    const details = { isMainFrame: true, requestingUrl: url, mediaType, mediaTypes: [mediaType] }
    setPermissionRequestHandler.mock.calls[0]![0]!({} as WebContents, permission, answer, details)
    await vi.waitFor(() => expect(answer).toHaveBeenCalledExactlyOnceWith(granted))
    expect(setPermissionCheckHandler.mock.calls[0]![0]!(null, permission, url, details)).toBe(granted)
  })

  it.each([true, false])(
    "on macOS, the microphone is granted if the system's consent is %s",
    async (consent) => {
      await start()
      const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin')
      systemPreferences.askForMediaAccess.mockResolvedValueOnce(consent)
      const [ask] = session.defaultSession.setPermissionRequestHandler.mock.calls[0]!
      const details = { isMainFrame: true, requestingUrl: 'madi://studio/', mediaTypes: ['audio'] }
      const answer = new Promise((resolve) => ask!({} as WebContents, 'media', resolve, details))
      platform.mockRestore()
      expect(await answer).toBe(consent)
    },
  )
})

describe('a second launch', () => {
  it('hands over its project and quits', async () => {
    app.requestSingleInstanceLock.mockReturnValue(false)
    expect(await start(`--project=${PROJECT}`)).toBeUndefined()
    expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ projectFolder: PROJECT })
    expect(app.quit).toHaveBeenCalled()
  })

  it('brings the first window forward', async () => {
    const window = await start()
    window.isMinimized.mockReturnValue(true)
    await launchAgain({})
    expect(window.restore).toHaveBeenCalledBefore(window.focus)
    expect(window.webContents.reload).not.toHaveBeenCalled()
  })

  it('reloads the page only if its project opens', async () => {
    const { webContents } = await start()
    studio.openProject.mockRejectedValueOnce(new UserError('No such project.'))
    await launchAgain({ projectFolder: '/absent' })
    expect(dialog.showMessageBox).toHaveBeenCalledOnce()
    await launchAgain({ projectFolder: PROJECT })
    expect(studio.openProject).toHaveBeenLastCalledWith(PROJECT)
    expect(webContents.reload).toHaveBeenCalledOnce()
  })
})

it('asks before closing on edits that are not saved', async () => {
  const { webContents } = await start()
  const isLetGo = [0, 1].map((answer) => {
    const preventDefault = vi.fn()
    dialog.showMessageBoxSync.mockReturnValue(answer)
    webContents.emit('will-prevent-unload', { preventDefault })
    return preventDefault.mock.calls.length > 0
  })
  expect(isLetGo).toEqual([false, true])
})

it('quits with its window, but only once the studio has closed', async () => {
  const closed = Promise.withResolvers<undefined>()
  studio.close.mockReturnValue(closed.promise)
  await start()
  app.emit('window-all-closed')
  expect(app.quit).toHaveBeenCalled()

  const preventDefault = vi.fn()
  app.emit('will-quit', { preventDefault })
  app.emit('will-quit', { preventDefault })
  await settle()
  expect(preventDefault).toHaveBeenCalledTimes(2)
  expect(studio.close).toHaveBeenCalledOnce()
  expect(app.exit).not.toHaveBeenCalled()
  closed.resolve(undefined)
  await settle()
  expect(app.exit).toHaveBeenCalledExactlyOnceWith(0)
})
