import { ref } from 'vue'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { usePicker } from '../app/picker.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { showInRecord } from '../record/views.ts'
import { useCatalogue } from './catalogue.ts'

/** Those of the last import, until they are dismissed. */
export const importWarnings = ref<string[]>([])

export async function importCatalogue(): Promise<void> {
  const [file] = await usePicker().pick({ kind: 'file', title: t('Import a catalogue') })
  if (!file) return
  showInRecord('catalogue')
  const { diphones, earlierEdits, warnings } = await useWrites().change(() =>
    call('catalogue/import', { file }),
  )
  importWarnings.value = warnings
  useCatalogue().offerUndo(
    t('The catalogue now has {count} diphone. | The catalogue now has {count} diphones.', {
      count: diphones,
    }),
    earlierEdits,
  )
}

export async function exportCatalogue(): Promise<void> {
  const defaultPath = useStudio().project!.exportFolder.replace(/[^/\\]+$/, 'catalogue.txt')
  const [file] = await usePicker().pick({ kind: 'outputFile', title: t('Export the catalogue'), defaultPath })
  if (!file) return
  await useWrites().settled()
  useNotices().tell(t('Wrote the catalogue to {file}', await call('catalogue/export', { file })))
}
