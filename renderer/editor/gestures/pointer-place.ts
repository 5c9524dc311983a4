import { shallowRef } from 'vue'
import type { Lane } from '../layout.ts'

/** Where the pointer is over the lanes, so that a key can act there. `hz` is given over the spectrogram. */
export const pointer = shallowRef<{ lane: Lane; x: number; hz?: number } | null>(null)

/** Within the element that listens. */
export function placeOf(event: MouseEvent) {
  const { left, top, height } = (event.currentTarget as HTMLElement).getBoundingClientRect()
  return { x: event.clientX - left, y: event.clientY - top, height }
}
