import { ref } from 'vue'
import { useStudio } from '../app/studio.ts'

/** `RecordWorkspace.vue` has a row for each. */
export type RecordView = 'catalogue' | 'script' | 'record'

export const recordView = ref<RecordView>('record')

export function showInRecord(view: RecordView): void {
  recordView.value = view
  useStudio().workspace = 'Record'
}
