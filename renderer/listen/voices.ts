import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { VoiceInfo } from '../../common/api/speak.ts'
import { call } from '../app/api.ts'

/** The project's own voice, and those that were pruned from it or added. */
export const useVoices = defineStore('voices', () => {
  const all = shallowRef<VoiceInfo[] | null>(null)
  const usable = computed(() => all.value?.filter(({ facts }) => facts) ?? [])

  async function load(): Promise<void> {
    all.value = await call('voices/list', {})
  }

  async function add(folder: string): Promise<void> {
    all.value = await call('voices/add', { folder })
  }

  async function forget(folder: string): Promise<void> {
    all.value = await call('voices/forget', { folder })
  }

  return { all, usable, load, add, forget }
})
