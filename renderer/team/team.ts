import { defineStore } from 'pinia'
import { ref } from 'vue'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import { usePicker } from '../app/picker.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'

export type Part = 'corrections' | 'agreement'

export const useTeam = defineStore('team', () => {
  const part = ref<Part>('corrections')
  const authors = ref<string[]>([])
  /** Whose corrections are exported. Empty for everyone's. */
  const author = ref('')

  function show(wanted = part.value): void {
    useStudio().workspace = 'Corpus'
    useCorpus().view = 'team'
    part.value = wanted
  }

  async function loadAuthors(): Promise<void> {
    await useWrites().settled()
    authors.value = await call('team/authors', {})
    if (!authors.value.includes(author.value)) author.value = ''
  }

  async function exportCorrections(): Promise<void> {
    const { project, author: user } = useStudio().state!
    const name = `${project!.name}-${author.value || user}`.replace(/[/\\:*?"<>|]/g, '_')
    const [file] = await usePicker().pick({
      kind: 'outputFile',
      title: t('Export corrections'),
      defaultPath: project!.exportFolder.replace(/[^/\\]+$/, () => `${name}.corrections.json`),
    })
    if (!file) return
    await useWrites().settled()
    const report = await useJobs().follow(
      await call('team/export', { file, author: author.value || undefined }),
    )
    if (!report) return
    useNotices().tell(
      t(
        'Wrote the corrections of {count} utterance to {file} | Wrote the corrections of {count} utterances to {file}',
        {
          count: report.utterances,
          file: report.file,
        },
      ),
    )
  }

  return { part, authors, author, show, loadAuthors, exportCorrections }
})
