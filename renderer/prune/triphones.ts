import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type {
  CountingRequest,
  ListedTriphone,
  TriphoneFigure,
  TriphoneInstance,
} from '../../common/api/evaluation.ts'
import { call } from '../app/api.ts'
import { useJobs } from '../app/jobs.ts'
import { oneAtATime } from '../app/timing.ts'
import { openInLabel } from '../label/navigation.ts'
import { hearRecorded, placeOf } from '../listen/speak/recorded-unit.ts'
import { useChoices } from './choices.ts'
import { filterTriphones } from './triphone-filter.ts'

/** A small voice is counted before a progress card could be read. */
const QUIET_MS = 300

interface Listing {
  stamp: string
  of: CountingRequest
  triphones: ListedTriphone[]
  warnings: string[]
}

export const useTriphones = defineStore('triphones', () => {
  const [choices, jobs] = [useChoices(), useJobs()]
  /** Changes when the counts must be made again. */
  const stamp = computed(() => JSON.stringify([choices.source, choices.counting]))
  const latest = shallowRef<Listing>()
  const listing = computed(() => (latest.value?.stamp === stamp.value ? latest.value : undefined))
  const [isCounting, isDrawing] = [ref(false), ref(false)]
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
    const asked = { stamp: stamp.value, of: { voice: choices.source.folder, ...choices.counting } }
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
    isDrawing.value = true
    figure.value = await call('evaluation/triphone', request).finally(() => (isDrawing.value = false))
  })

  async function hear(of: TriphoneInstance): Promise<void> {
    picked.value = of
    await hearRecorded(of)
  }

  async function open(of: TriphoneInstance): Promise<void> {
    picked.value = of
    const place = placeOf(of)
    await openInLabel(place.utteranceId, place)
  }

  return {
    ...{ stamp, listing, isCounting, query, shown, chosenName, current, figure, instances, instance },
    ...{ isDrawing, count, draw, hear, open },
  }
})
