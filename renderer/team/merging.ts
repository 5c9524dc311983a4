import { defineStore } from 'pinia'
import { computed, ref, shallowReactive, shallowRef } from 'vue'
import type { History } from '../../common/api/outputs.ts'
import type { Conflict, MergeReport, Side } from '../../common/api/team.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import { usePicker } from '../app/picker.ts'
import { useWrites } from '../app/writes.ts'
import { useTeam } from './team.ts'

const substanceOf = ({ id, ours, theirs }: Conflict) =>
  JSON.stringify([
    id,
    ...[ours, theirs].map(({ utteranceId, samples, value }) => [utteranceId, samples, value]),
  ])

/** A corrections file, what merging it would do, and the user's choices so far. */
export const useMerging = defineStore('merging', () => {
  const [jobs, writes] = [useJobs(), useWrites()]
  const file = ref('')
  const preview = shallowRef<MergeReport | null>(null)
  const choices = shallowReactive(new Map<string, Side>())
  /** The conflict that was last worked on, to come back to from the editor. */
  const currentIndex = ref(0)
  /** Every write brings a new one. */
  const historyThen = shallowRef<History>()
  const isStale = computed(() => preview.value !== null && historyThen.value !== writes.history)
  const hasWork = computed(() => (preview.value?.changedUtterances ?? 0) + choices.size > 0)

  /** Choices stay for the conflicts that are still the same. */
  async function load(path = file.value): Promise<void> {
    await writes.settled()
    historyThen.value = writes.history
    const report = await jobs.follow(await call('team/preview', { file: path }))
    if (!report) return
    const before = new Set(path === file.value ? preview.value?.conflicts.map(substanceOf) : [])
    const kept = new Set(report.conflicts.filter((each) => before.has(substanceOf(each))).map(({ id }) => id))
    for (const id of [...choices.keys()]) if (!kept.has(id)) choices.delete(id)
    currentIndex.value = kept.size > 0 ? Math.min(currentIndex.value, report.conflicts.length - 1) : 0
    file.value = path
    preview.value = report
  }

  async function pickFile(): Promise<void> {
    const [path] = await usePicker().pick({ kind: 'file', title: t('Merge corrections') })
    if (!path) return
    useTeam().show('corrections')
    await load(path)
  }

  function choose(id: string, side: Side | null): void {
    if (side) choices.set(id, side)
    else choices.delete(id)
  }

  /** Those that have been chosen one by one stay as they are. */
  function chooseRest(side: Side): void {
    for (const { id } of preview.value!.conflicts) if (!choices.has(id)) choices.set(id, side)
  }

  /** The preview is then stale, and the next one shows what is left. */
  async function merge(): Promise<void> {
    const request = { file: file.value, fingerprint: preview.value!.fingerprint, choices: [...choices] }
    const report = await writes.change(async () => jobs.follow(await call('team/merge', request)))
    if (!report) return
    choices.clear()
    useNotices().tell(
      t(
        'Merged. {count} utterance has changed; Undo takes it back. | Merged. {count} utterances have changed; Undo takes it back.',
        {
          count: report.changedUtterances,
        },
      ),
    )
  }

  function close(): void {
    preview.value = null
    choices.clear()
  }

  return {
    ...{ file, preview, currentIndex, isStale, hasWork },
    choiceOf: (id: string) => choices.get(id),
    chosenCount: computed(() => choices.size),
    clearChoices: () => choices.clear(),
    ...{ load, pickFile, choose, chooseRest, merge, close },
  }
})
