import type { LexiconFormat } from '../../common/api/lexicon.ts'
import { ref } from 'vue'
import { call } from '../app/api.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import { usePicker } from '../app/picker.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useLexicon } from './lexicon.ts'

/** Those of the last import or export, until they are dismissed. */
export const fileWarnings = ref<string[]>([])
export const exportsCorpusWords = ref(false)

export async function importDictionary(): Promise<void> {
  const [file] = await usePicker().pick({ kind: 'file', title: t('Import a dictionary') })
  if (!file) return
  useLexicon().show()
  const report = await useWrites().change(async () =>
    useJobs().follow(await call('lexicon/import', { file })),
  )
  if (!report) return
  fileWarnings.value = report.warnings
  const [added, changed] = [formatCount(report.added), formatCount(report.changed)]
  useNotices().tell(t('The dictionary was imported: {added} added, {changed} changed.', { added, changed }))
}

export async function exportLexicon(format: LexiconFormat): Promise<void> {
  const [file] = await usePicker().pick({
    kind: 'outputFile',
    title: t('Export the lexicon'),
    defaultPath: useStudio().project!.exportFolder.replace(/[^/\\]+$/, `lexicon.${format}`),
  })
  if (!file) return
  useLexicon().show()
  await useWrites().settled()
  const request = { file, format, withCorpus: exportsCorpusWords.value }
  const report = await useJobs().follow(await call('lexicon/export', request))
  if (!report) return
  fileWarnings.value = report.warnings
  useNotices().tell(
    t('Wrote {count} word to {file} | Wrote {count} words to {file}', {
      count: report.words,
      file: report.file,
    }),
  )
}
