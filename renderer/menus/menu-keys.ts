const ITEM = '[role^=menuitem]'

/** A menu's own items, without those of its submenus. */
export const itemsOf = (menu: Element): HTMLElement[] =>
  [...menu.querySelectorAll<HTMLElement>(ITEM)].filter((item) => item.closest('[role=menu]') === menu)

/** Where a key takes the focus within a menu: round by the arrows, to either end, or to an initial. */
export function itemAfterKey(item: HTMLElement, key: string): HTMLElement | undefined {
  const items = itemsOf(item.closest('[role=menu]')!)
  const at = items.indexOf(item)
  const others = [...items.slice(at + 1), ...items.slice(0, Math.max(at, 0))]
  if (key === 'ArrowDown') return others[0]
  if (key === 'ArrowUp') return others.at(-1)
  if (key === 'Home') return items[0]
  if (key === 'End') return items.at(-1)
  // Decomposed, 재생 begins with the ㅈ that was typed.
  const initial = (text: string) => text.trim().normalize('NFKD').toLowerCase()[0]
  return key.length === 1 ? others.find((other) => initial(other.textContent) === initial(key)) : undefined
}
