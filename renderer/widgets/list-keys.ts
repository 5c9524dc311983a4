import type { Ref } from 'vue'
import { clamp } from '../../common/numbers.ts'

const CONTROL = ':is(button, input, select, a[href]):not(:disabled)'
const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
}
/** A row that is scrolled to appears within this many frames. */
const ROW_FRAMES = 5

const controlsOf = (row: Element) => [...row.querySelectorAll<HTMLElement>(CONTROL)]

/** The arrows go from row to row, and Tab leaves after one row, as a list may have thousands. */
export function useListKeys(
  scroller: Readonly<Ref<HTMLElement | null>>,
  rowCount: () => number,
  scrollTo: (index: number) => void,
) {
  const rowAt = (index: number) => scroller.value?.querySelector(`li[data-index="${index}"]`)

  async function focusRow(index: number, column: number): Promise<void> {
    scrollTo(index)
    for (let frame = 0; frame < ROW_FRAMES && !rowAt(index); frame++) await new Promise(requestAnimationFrame)
    const row = rowAt(index)
    const controls = row ? controlsOf(row) : []
    controls[Math.min(column, controls.length - 1)]?.focus({ preventScroll: true })
  }

  function passOverOtherRows(row: HTMLElement): void {
    const others = [...row.parentElement!.children].filter((other) => other !== row)
    for (const other of others) other.toggleAttribute('inert', true)
    const restore = () => others.forEach((other) => other.removeAttribute('inert'))
    window.addEventListener('focusin', restore, { once: true })
    setTimeout(restore)
  }

  return (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement
    const row = target.closest<HTMLElement>('li[data-index]')
    if (!row || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    if (event.key === 'Tab') return passOverOtherRows(row)
    const step = STEPS[event.key]
    if (!step || target.matches('select, input:not([type=checkbox])')) return
    event.preventDefault()
    const index = clamp(Number(row.dataset.index) + step, 0, rowCount() - 1)
    void focusRow(index, Math.max(0, controlsOf(row).indexOf(target)))
  }
}
