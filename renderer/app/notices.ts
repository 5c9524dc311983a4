import { defineStore } from 'pinia'
import { ref } from 'vue'
import { messageOf, UserError } from '../../common/errors.ts'

const SHOWN_MS = { info: 3500, error: 15_000 }
const MAX_NOTICES = 3

interface Action {
  title: string
  run(): unknown
}

interface Notice {
  id: number
  kind: keyof typeof SHOWN_MS
  text: string
  action?: Action
}

export const useNotices = defineStore('notices', () => {
  const notices = ref<Notice[]>([])
  let lastId = 0

  function dismiss(id: number): void {
    notices.value = notices.value.filter((notice) => notice.id !== id)
  }

  function show(kind: Notice['kind'], text: string, action?: Action): void {
    const id = ++lastId
    const kept = notices.value.filter((notice) => notice.kind === 'error' && notice.text !== text)
    notices.value = [...kept, { id, kind, text, action }].slice(-MAX_NOTICES)
    setTimeout(() => dismiss(id), SHOWN_MS[action ? 'error' : kind])
  }

  function fail(error: unknown): void {
    if (!(error instanceof UserError)) console.error(error)
    show('error', messageOf(error))
  }

  return {
    notices,
    dismiss,
    fail,
    clear: () => (notices.value = []),
    /** A refusal that the user may overrule. */
    ask: (text: string, action: Action) => show('error', text, action),
    tell: (text: string, action?: Action) => show('info', text, action),
  }
})
