import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { PHONE_TIER, type Span } from '../../common/annotation.ts'
import type { Edit } from '../../common/api/edit.ts'
import { planEdit } from '../../common/edits.ts'
import { applyPatch } from '../../common/patch.ts'
import { usePlayer } from '../app/player.ts'
import { useWrites } from '../app/writes.ts'
import { useOpenUtterance } from './open-utterance.ts'
import { useRelabelling } from './relabelling.ts'
import { cursorAt, sceneOf, selectedSpan, type Scene, type Selection, type Sight } from './scene.ts'
import { centreOf, lengthOf, revealing, viewAround, viewFrom } from './view.ts'

/** An utterance opens whole if its phones are then still wide enough to read. */
const LEAST_PX_PER_SECOND = 270
/** A longer one opens at its start, at this scale. */
const USUAL_PX_PER_SECOND = 450
/** A place that is opened is shown in this much of its surroundings. */
const CONTEXT = { times: 3, leastSeconds: 0.5 }

/** What the editor shows of the open utterance: the view, the selection, and a drag in progress. */
export const useEditor = defineStore('editor', () => {
  const [writes, player] = [useWrites(), usePlayer()]
  const { detail, channels, audioProblem, load, edit } = useOpenUtterance(() => finishRelabel(true))
  /** The utterance asked for, which `detail` follows a moment later. */
  const utteranceId = ref<number | null>(null)
  const isLoading = ref(false)
  const isShown = ref(false)
  const widthPx = ref(window.innerWidth * 0.8)
  const view = shallowRef<Span>({ startSample: 0, endSample: 1 })
  const selection = shallowRef<Selection>(cursorAt(0))
  /** The tier that a new boundary goes on. */
  const activeTier = ref(PHONE_TIER)
  /** An edit that is shown but not yet made. */
  const draft = shallowRef<Edit | null>(null)
  let loading: Promise<unknown> = Promise.resolve()

  const annotation = computed(() => detail.value?.annotation ?? null)
  const scene = computed(() => {
    if (!detail.value) return null
    const { annotation: stored, phoneSet, thresholdsMs } = detail.value
    return sceneOf(
      draft.value ? applyPatch(stored, planEdit(stored, draft.value, 'draft')) : stored,
      phoneSet,
      thresholdsMs,
    )
  })
  const { relabelling, beginRelabel, finishRelabel } = useRelabelling(scene, edit)
  const axis = computed(() => ({ ...view.value, widthPx: widthPx.value }))
  const sight = computed(
    (): Sight | null => scene.value && { scene: scene.value, axis: axis.value, selection: selection.value },
  )
  const span = computed(
    () => (scene.value && selectedSpan(scene.value, selection.value)) ?? { startSample: 0, endSample: 0 },
  )

  const tierSizes = () => annotation.value?.tiers.map((tier) => tier.items.length).join()

  function select(next: Selection): void {
    selection.value = next
    if ('tier' in next) activeTier.value = next.tier
  }

  function reveal(place: Span): void {
    if (annotation.value) view.value = revealing(view.value, place, annotation.value.sampleCount)
  }

  function startAfresh(): void {
    const { sampleRate, sampleCount } = annotation.value!
    const samplesAt = (pxPerSecond: number) => (widthPx.value / pxPerSecond) * sampleRate
    const fitsWhole = sampleCount <= samplesAt(LEAST_PX_PER_SECOND)
    view.value = viewFrom(0, fitsWhole ? sampleCount : samplesAt(USUAL_PX_PER_SECOND), sampleCount)
    selection.value = cursorAt(0)
    activeTier.value = PHONE_TIER
    player.stop()
  }

  function show(place: Span): void {
    const { sampleRate, sampleCount } = annotation.value!
    const length = Math.max(lengthOf(place) * CONTEXT.times, CONTEXT.leastSeconds * sampleRate)
    view.value = viewAround(centreOf(place), length, sampleCount)
    selection.value = { kind: 'range', startSample: place.startSample, endSample: place.endSample }
  }

  /** Opening the utterance that is open fetches it again, and keeps the view. */
  function open(id: number, placeIn?: (scene: Scene) => Span): Promise<void> {
    finishRelabel(true)
    utteranceId.value = id
    isLoading.value = true
    const [sizesBefore, { startSample }] = [tierSizes(), span.value]
    const opening = load(id, (isAnother) => {
      draft.value = null
      if (isAnother) startAfresh()
      // A selection counts items, so it means another once some have come or gone.
      else if (tierSizes() !== sizesBefore || !selectedSpan(scene.value!, selection.value))
        selection.value = cursorAt(startSample)
      if (placeIn) show(placeIn(scene.value!))
      isLoading.value = false
    })
    loading = opening.catch(() => {
      utteranceId.value = detail.value?.id ?? null
      isLoading.value = false
    })
    return opening
  }

  /** Resolves once the last utterance asked for is shown. */
  async function loaded(): Promise<void> {
    while (isLoading.value) await loading
  }

  watch(
    () => writes.version,
    async () => {
      if (isLoading.value) await loaded()
      if (detail.value) await open(detail.value.id)
    },
  )

  return {
    ...{ utteranceId, isLoading, isShown, annotation, scene, channels, audioProblem },
    ...{ widthPx, view, axis, sight, selection, span, activeTier, draft, relabelling },
    ...{ open, loaded, edit, select, reveal, beginRelabel, finishRelabel },
  }
})
