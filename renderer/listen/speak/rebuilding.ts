import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { VoiceUnit } from '../../../common/api/speak.ts'
import { call } from '../../app/api.ts'
import { t } from '../../app/i18n.ts'
import { useJobs } from '../../app/jobs.ts'
import { useNotices } from '../../app/notices.ts'
import { useWrites } from '../../app/writes.ts'
import { isInListen } from '../shown-view.ts'
import { useVoices } from '../voices.ts'
import { useSpeaking } from './speaking.ts'

/** A rebuild after one edit is over before its progress could be read. */
const QUIET_MS = 700

/** Keeps the project's own voice up with the corrections and bans that are made while listening. */
export const useRebuilding = defineStore('rebuilding', () => {
  const [jobs, writes, voices, speaking] = [useJobs(), useWrites(), useVoices(), useSpeaking()]
  const isBuildStale = ref(false)
  const isRebuilding = ref(false)
  const lastBanned = shallowRef<VoiceUnit>()
  /** Only this window's own changes start a build. Another's must not make it speak unasked. */
  let hasWritten = false

  const isStale = computed(() => isBuildStale.value && voices.chosen?.isBuilt === true)
  const canRebuild = computed(() => voices.chosen?.isBuilt === true && !jobs.running && !isRebuilding.value)

  async function check(): Promise<void> {
    await writes.settled()
    isBuildStale.value = (await call('build/last', {}))?.isStale ?? false
  }

  async function rebuild(): Promise<void> {
    const { folder, facts } = voices.chosen!
    isRebuilding.value = true
    hasWritten = false
    let report
    try {
      await writes.settled()
      report = await jobs.follow(await call('build/start', { folder }), QUIET_MS)
    } finally {
      await Promise.all([voices.load(), check()]).finally(() => (isRebuilding.value = false))
    }
    // The view speaks again when it sees a new file, but a build may have had nothing to write.
    if (report && voices.chosen?.facts?.modifiedMs === facts?.modifiedMs) await speaking.sayAgain()
    if (hasWritten) await catchUp()
  }

  async function catchUp(): Promise<void> {
    await check()
    if (hasWritten && isStale.value && canRebuild.value && speaking.asked && isInListen('speak'))
      await rebuild()
  }

  async function ban(unit: VoiceUnit, isBanned: boolean): Promise<void> {
    const { stem, position, phone } = unit
    await writes.change(() => call('units/ban', { stem, position, phone, isBanned }))
    lastBanned.value = isBanned ? unit : undefined
    const done = t(isBanned ? 'Banned “{phone}” of {stem}.' : '“{phone}” of {stem} is no longer banned.', {
      phone,
      stem,
    })
    const isKept = isBanned && !voices.chosen?.isBuilt
    useNotices().tell(
      isKept ? `${done} ${t('This voice keeps it until it is made again from a new build.')}` : done,
    )
  }

  watch(
    () => writes.pending,
    (pending) => {
      hasWritten ||= pending > 0
      if (pending === 0 && isInListen('speak')) void catchUp()
    },
    { flush: 'sync' },
  )

  // What was undone may have been that ban.
  watch(
    () => writes.history,
    ({ redo }) => redo !== null && (lastBanned.value = undefined),
  )

  return { isStale, isRebuilding, canRebuild, lastBanned, catchUp, rebuild, ban }
})
