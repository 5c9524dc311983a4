import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { ListedTriphone, TriphoneFigure, TriphoneInstance } from '../../common/api/evaluation.ts'
import type { TextSource } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import { secondsToSample } from '../../common/time.ts'
import { call, fetchAudio } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { usePlayer } from '../app/player.ts'
import { oneAtATime } from '../app/timing.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { openInLabel } from '../label/navigation.ts'
import { useChoices } from './choices.ts'
import { filterTriphones } from './triphone-filter.ts'

/** A small voice is counted before a progress card could be read. */
const QUIET_MS = 300

interface Listing {
  stamp: string
  of: { voice: string; text?: TextSource }
  triphones: ListedTriphone[]
  warnings: string[]
}

export const useTriphones = defineStore('triphones', () => {
  const [choices, corpus, jobs, player] = [useChoices(), useCorpus(), useJobs(), usePlayer()]
  /** Changes when the counts must be made again. */
  const stamp = computed(() => JSON.stringify([choices.source, choices.text]))
  const latest = shallowRef<Listing>()
  const listing = computed(() => (latest.value?.stamp === stamp.value ? latest.value : undefined))
  const isCounting = ref(false)
  const query = ref('')
  const shown = computed(() => filterTriphones(listing.value?.triphones ?? [], query.value))
  const chosenName = ref<string>()
  const current = computed(
    () =>
      listing.value?.triphones.find(({ name }) => name === chosenName.value) ?? listing.value?.triphones[0],
  )
  const figure = shallowRef<TriphoneFigure>()
  const instances = computed(
    () => figure.value?.instances.toSorted((a, b) => b.selections - a.selections) ?? [],
  )
  const picked = shallowRef<TriphoneInstance>()
  const instance = computed(() =>
    instances.value.find(
      ({ stem, position }) => stem === picked.value?.stem && position === picked.value.position,
    ),
  )

  async function count(): Promise<void> {
    if (!choices.source || listing.value || isCounting.value || jobs.running) return
    const asked = { stamp: stamp.value, of: { voice: choices.source.folder, text: choices.text } }
    isCounting.value = true
    try {
      const listed = await jobs.follow(await call('evaluation/triphones', asked.of), QUIET_MS)
      if (listed) [latest.value, figure.value] = [{ ...asked, ...listed }, undefined]
    } finally {
      isCounting.value = false
    }
  }

  const draw = oneAtATime(async () => {
    if (!listing.value || !current.value) return
    const request = { ...listing.value.of, ...choices.choice, triphone: current.value.id }
    figure.value = await call('evaluation/triphone', request)
  })

  function placeOf(of: TriphoneInstance) {
    picked.value = of
    const row = corpus.rows.find(({ stem }) => stem === of.stem)
    if (!row) throw new UserError(t('{stem} is not in this project.', { stem: of.stem }))
    const [startSample, endSample] = [of.recordedStart, of.recordedEnd].map((seconds) =>
      secondsToSample(seconds, row.sampleRate),
    ) as [number, number]
    return { ...row, span: { startSample, endSample } }
  }

  async function hear(of: TriphoneInstance): Promise<void> {
    const { id, sampleRate, span } = placeOf(of)
    await player.play(
      fetchAudio(id, span).then(({ speech }) => speech),
      { sampleRate, isOnce: true },
    )
  }

  async function open(of: TriphoneInstance): Promise<void> {
    const { id, span } = placeOf(of)
    await openInLabel(id, span)
  }

  return {
    ...{ stamp, listing, isCounting, query, shown, chosenName, current, figure, instances, instance },
    ...{ count, draw, hear, open },
  }
})
