import { dialog, nativeTheme, type BrowserWindow } from 'electron'
import { z } from 'zod'
import { FRAME_ROLES, THEMES, type Frame } from '../../common/bridge.ts'
import { answerStudio } from './ipc.ts'
import { menuShower } from './menu.ts'

const MAX_ITEMS = 200

const text = z.string().max(200)
const list = <Item>(item: z.ZodType<Item>) => z.array(item).max(MAX_ITEMS)

const commandSchema = z.object({
  id: text,
  label: text,
  accelerator: text.regex(/^(Ctrl\+)?(Alt\+)?(Shift\+)?([!-~]|[A-Z]\w+)$/).optional(),
  keyHint: text,
  enabled: z.boolean(),
  checked: z.boolean().optional(),
})
const roleSchema = z.object({ role: z.enum(FRAME_ROLES), label: text })
const frameSchema: z.ZodType<Frame> = z.object({
  theme: z.enum(THEMES),
  menus: list(z.object({ label: text, sections: list(list(commandSchema)), roles: list(roleSchema) })),
  unsaved: z.object({ message: text, wait: text, close: text }),
})

/** Stands in for Electron's default menu, whose keys clash with the editor's, until the page has loaded. */
const FIRST_MENUS: Frame['menus'] = [
  {
    label: 'Madi',
    sections: [],
    roles: [
      { role: 'toggleDevTools', label: 'Developer tools' },
      { role: 'quit', label: 'Quit' },
    ],
  },
]

/** Gives the window the menu, the theme and the wording that the page asks for. */
export function installFrame(window: BrowserWindow): void {
  const showMenus = menuShower((id) => window.webContents.send('madi:menu-command', id))
  let unsaved = { message: 'Some edits have not been saved yet.', wait: 'Wait', close: 'Close anyway' }
  showMenus(FIRST_MENUS)

  answerStudio(window, 'madi:show-frame', frameSchema, (frame) => {
    if (nativeTheme.themeSource !== frame.theme) nativeTheme.themeSource = frame.theme
    unsaved = frame.unsaved
    showMenus(frame.menus)
  })

  // Unlike a browser, Electron does not ask when a page objects to being closed.
  window.webContents.on('will-prevent-unload', (event) => {
    const [message, buttons] = [unsaved.message, [unsaved.wait, unsaved.close]]
    if (dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, cancelId: 0 }) === 1)
      event.preventDefault()
  })
}
