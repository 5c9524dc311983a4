// The real command table, through the preload, to the menu that the main process builds.
import type { MenuItem, MenuItemConstructorOptions as Item } from 'electron'
import { createPinia, setActivePinia } from 'pinia'
import { expect, test, vi } from 'vitest'
import type { StudioState } from '../../common/api/outputs.ts'
import type { Bridge } from '../../common/bridge.ts'
import { contextBridge, Menu, nativeTheme } from '../../main/desktop/fake-electron.ts'
import { installFrame } from '../../main/desktop/frame.ts'
import { STUDIO_URL } from '../../main/desktop/origin.ts'
import { createWindow } from '../../main/desktop/window.ts'
import '../../preload/index.ts'
import { COMMAND_IDS } from '../app/commands.ts'
import { setLanguage } from '../app/i18n.ts'
import { useStudio } from '../app/studio.ts'
import { driveFrame } from './desktop-frame.ts'

vi.mock('electron', () => import('../../main/desktop/fake-electron.ts'))
vi.mock('../app/api.ts', async (original) => ({ ...(await original<object>()), call: async () => null }))

const [, bridge] = contextBridge.exposeInMainWorld.mock.calls[0] as [string, Bridge]
const items = () => Menu.buildFromTemplate.mock.lastCall![0].flatMap((menu) => (menu.submenu ?? []) as Item[])
const item = (id: string) => items().find((other) => other.id === id)

test("the desktop's menu follows the command table, and runs its commands", async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('linux')
  vi.stubGlobal('window', { innerWidth: 1280 })
  setActivePinia(createPinia())
  const window = createWindow()
  installFrame(window)
  await window.loadURL(STUDIO_URL)
  driveFrame(bridge)
  useStudio().state = { project: null } as StudioState

  await expect
    .poll(() => item('edit.undo'))
    .toMatchObject({ label: 'Undo', accelerator: 'Ctrl+Z', enabled: false })
  expect(COMMAND_IDS.filter((id) => !item(id))).toEqual(['help.menu'])

  item('theme.dark')!.click!({} as MenuItem, undefined, {})
  await expect.poll(() => nativeTheme.themeSource).toBe('dark')
  expect([item('theme.system')!.checked, item('theme.dark')!.checked]).toEqual([false, true])

  item('preset.vlabeler')!.click!({} as MenuItem, undefined, {})
  setLanguage('ko')
  await expect.poll(() => item('view.in')).toMatchObject({ label: '확대', accelerator: '=' })
})
