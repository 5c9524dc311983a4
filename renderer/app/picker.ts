import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { PickRequest } from '../../common/bridge.ts'
import { bridge } from './bridge.ts'

/** The system's dialog on the desktop; in a browser, our own view of the server's folders. */
export const usePicker = defineStore('picker', () => {
  const asked = shallowRef<(PickRequest & { answer(paths: string[]): void }) | null>(null)

  async function pick(request: PickRequest): Promise<string[]> {
    if (bridge) return bridge.pickPaths(request)
    const paths = await new Promise<string[]>((answer) => (asked.value = { ...request, answer }))
    asked.value = null
    return paths
  }

  return { asked, pick }
})
