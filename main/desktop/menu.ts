import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { Frame, FrameCommand, FrameRole } from '../../common/bridge.ts'

type Choose = (id: string) => void

/**
 * On macOS a text field's Cmd+Z and Cmd+A work only through a menu role. The page sees a key first, so these
 * get only the presses that the editor has let pass.
 */
const MAC_TEXT_KEYS: Item[] = [
  { role: 'undo', visible: false },
  { role: 'redo', visible: false },
  { role: 'selectAll', visible: false },
]

const isMac = () => process.platform === 'darwin'
/** A lone ampersand would mark the next letter as an access key. */
const literal = (label: string) => label.replaceAll('&', '&&')

function commandItem(command: FrameCommand, choose: Choose): Item {
  const { id, label, accelerator, keyHint, enabled, checked } = command
  const isSwitch = checked !== undefined
  return {
    id,
    enabled,
    ...(isSwitch ? { type: 'checkbox', checked } : { type: 'normal' }),
    // macOS ignores `registerAccelerator`, and would run the command on a key meant for a text field.
    label: literal(isMac() && keyHint ? `${label}  (${keyHint})` : label),
    ...(accelerator && !isMac() ? { accelerator, registerAccelerator: false } : {}),
    click(item) {
      // Electron has turned the tick over, but only the page knows whether anything changes.
      if (isSwitch) item.checked = !item.checked
      choose(id)
    },
  }
}

function roleItems({ role, label }: FrameRole): Item[] {
  if (role === 'quit' && isMac()) return []
  // Its usual key, Ctrl+Shift+I, is left free for a command.
  if (role === 'toggleDevTools') return [{ role, label, accelerator: 'F12' }]
  return [{ role, label }, ...(role === 'paste' && isMac() ? MAC_TEXT_KEYS : [])]
}

function templateOf(menus: Frame['menus'], choose: Choose): Item[] {
  const own = menus.map(({ label, sections, roles }): Item => {
    const commands = sections.map((section) => section.map((command) => commandItem(command, choose)))
    const submenu = [...commands, roles.flatMap(roleItems)]
      .filter((items) => items.length > 0)
      .flatMap((items): Item[] => [{ type: 'separator' }, ...items])
    return { label: literal(label), submenu: submenu.slice(1) }
  })
  return isMac() ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own
}

/** Gives the function that shows a set of menus. States change with each selection, so they change in place. */
export function menuShower(choose: Choose): (menus: Frame['menus']) => void {
  let shown: { menu: Menu; wording: string } | undefined
  return (menus) => {
    const wording = JSON.stringify(menus, (_, value: unknown) => (typeof value === 'boolean' ? null : value))
    if (shown?.wording !== wording) {
      shown = { menu: Menu.buildFromTemplate(templateOf(menus, choose)), wording }
      return Menu.setApplicationMenu(shown.menu)
    }
    for (const { id, enabled, checked } of menus.flatMap(({ sections }) => sections.flat())) {
      const item = shown.menu.getMenuItemById(id)
      if (item) Object.assign(item, { enabled }, checked === undefined ? {} : { checked })
    }
  }
}
