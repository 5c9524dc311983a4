import { ref } from 'vue'

/** The studio's own dialogs and its menu, of which one at most is open. */
export const shownDialog = ref<
  'help' | 'keys' | 'settings' | 'palette' | 'menu' | 'channels' | 'lost' | 'align' | 'prompts' | null
>(null)

export const showDialog = (name: typeof shownDialog.value) => (): void => void (shownDialog.value = name)
