import { ref } from 'vue'
import { useStudio } from '../app/studio.ts'

/** `ListenWorkspace.vue` has a row for each. */
export type ListenView = 'speak' | 'copy' | 'coverage' | 'test'

export const shownView = ref<ListenView>('speak')

export const isInListen = (view: ListenView): boolean =>
  useStudio().workspace === 'Listen' && shownView.value === view

export function showInListen(view: ListenView): void {
  shownView.value = view
  useStudio().workspace = 'Listen'
}
