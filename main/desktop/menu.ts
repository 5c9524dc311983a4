import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../../common/bridge.ts'

const SEPARATOR: Item = { type: 'separator' }

/**
 * On macOS a text field's Cmd+Z and Cmd+A work only through a menu role. The page sees a key first, so these
 * get only the presses that the editor has let pass.
 */
const MAC_TEXT_KEYS: Item[] = [
  { role: 'undo', visible: false },
  { role: 'redo', visible: false },
  { role: 'selectAll', visible: false },
]

/** Replaces Electron's default menu, whose keys clash with the editor's. Commands have no keys here. */
export function installMenu(window: BrowserWindow): void {
  const isMac = process.platform === 'darwin'
  const onMac = (...items: Item[]) => (isMac ? items : [])
  const elsewhere = (...items: Item[]) => (isMac ? [] : items)
  const command = (label: string, name: MenuCommand): Item => ({
    label,
    click: () => window.webContents.send('madi:menu-command', name),
  })
  const template: Item[] = [
    ...onMac({ role: 'appMenu' }),
    {
      label: 'File',
      submenu: [
        command('New Project…', 'project.new'),
        command('Open Project…', 'project.open'),
        command('Close Project', 'project.close'),
        SEPARATOR,
        command('Import…', 'corpus.import'),
        ...elsewhere(SEPARATOR, { role: 'quit' }),
      ],
    },
    {
      label: 'Edit',
      submenu: [
        command('Undo', 'edit.undo'),
        command('Redo', 'edit.redo'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        ...onMac(...MAC_TEXT_KEYS),
      ],
    },
    {
      label: 'View',
      submenu: [{ role: 'togglefullscreen' }, { role: 'toggleDevTools', accelerator: 'F12' }],
    },
    ...onMac({ role: 'windowMenu' }),
    { role: 'help', submenu: [command('Keyboard Shortcuts', 'help.keys')] },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
