import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { StudioState } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { bindProject, call } from './api.ts'
import { t } from './i18n.ts'
import { useJobs } from './jobs.ts'
import { useNotices } from './notices.ts'
import { usePicker } from './picker.ts'
import { adoptPreferences } from './preferences.ts'
import { useWrites } from './writes.ts'

export const WORKSPACES = ['Corpus', 'Record', 'Label', 'Breaks', 'Diphones', 'Build', 'Listen'] as const
export type Workspace = (typeof WORKSPACES)[number]

export const useStudio = defineStore('studio', () => {
  const [jobs, picker, writes] = [useJobs(), usePicker(), useWrites()]
  const state = shallowRef<StudioState | null>(null)
  const project = computed(() => state.value?.project ?? null)
  const workspace = ref<Workspace>('Corpus')

  async function load(): Promise<void> {
    const loaded = await call('studio/state', {})
    bindProject(loaded.project?.key)
    adoptPreferences(loaded.preferences)
    state.value = loaded
    if (!loaded.project) return
    document.title = `${loaded.project.name} · Madi`
    if (loaded.project.readOnlyReason) useNotices().fail(new UserError(loaded.project.readOnlyReason))
    await writes.refresh()
    if (loaded.job) await jobs.follow(loaded.job).finally(writes.refresh)
  }

  /** Another project starts from a fresh page, so nothing of the last one can linger in it. */
  async function leaveFor(open: () => Promise<unknown>): Promise<void> {
    await writes.settled()
    await open()
    location.hash = ''
    location.reload()
  }

  const open = (folder: string) => leaveFor(() => call('studio/open', { folder }))

  async function pickAndOpen(): Promise<void> {
    const [folder] = await picker.pick({ kind: 'folder', title: t('Open project') })
    if (folder) await open(folder)
  }

  async function pickAndCreate(): Promise<void> {
    const [folder] = await picker.pick({ kind: 'newFolder', title: t('New project') })
    if (folder) await leaveFor(() => call('studio/create', { folder }))
  }

  return {
    state,
    project,
    workspace,
    load,
    open,
    pickAndOpen,
    pickAndCreate,
    openDemo: () => leaveFor(async () => jobs.follow(await call('studio/demo', {}))),
    close: () => leaveFor(() => call('studio/close', {})),
  }
})

export const inProject = (): boolean => useStudio().project !== null
