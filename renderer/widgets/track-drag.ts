/** A wiggle smaller than this is a click. */
const DRAG_PX = 3

export interface Gesture {
  /** How far the pointer has gone since the press, in pixels. */
  move(dx: number, dy: number): void
  /** Only after a move. */
  drop?(): void
  cancel?(): void
  isVertical?: boolean
}

/** Follows the pointer from a press to its release. Escape calls the drag off. */
export function trackDrag(press: PointerEvent, gesture: Gesture): void {
  const listeners = new AbortController()
  const options = { signal: listeners.signal, capture: true }
  let hasMoved = false
  const end = (how: 'drop' | 'cancel') => {
    listeners.abort()
    if (hasMoved) gesture[how]?.()
  }

  window.addEventListener(
    'pointermove',
    (event) => {
      const [dx, dy] = [event.clientX - press.clientX, event.clientY - press.clientY]
      hasMoved ||= Math.abs(gesture.isVertical ? dy : dx) >= DRAG_PX
      if (hasMoved) gesture.move(dx, dy)
    },
    options,
  )
  window.addEventListener('pointerup', () => end('drop'), options)
  window.addEventListener('pointercancel', () => end('cancel'), options)
  window.addEventListener(
    'keydown',
    (event) => {
      // Any other command would change the labels under the drag.
      event.preventDefault()
      if (event.key === 'Escape') end('cancel')
    },
    options,
  )
}
