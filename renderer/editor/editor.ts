import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch, watchEffect } from 'vue'
import { isBlank, PHONE_TIER, type Span } from '../../common/annotation.ts'
import { usePlayer } from '../app/player.ts'
import { useWrites } from '../app/writes.ts'
import { changed, type Change } from './change.ts'
import { fetchCurrentDetail } from './fetch-detail.ts'
import { SHOWN, type Lane } from './layout.ts'
import { useOpenUtterance } from './open-utterance.ts'
import { useRelabelling } from './relabelling.ts'
import { cursorAt, rangeOf, sceneOf, selectedSpan, type Scene, type Selection, type Sight } from './scene.ts'
import { soundOf } from './sound/shelf.ts'
import type { Sound } from './sound/sound.ts'
import { openingView, revealing, viewOfPlace } from './view.ts'

const LANE_OF_KIND = { join: 'breaks', mark: 'diphones', closure: 'closures' } as const

/** What the editor shows of the open utterance: the view, the selection, and a drag in progress. */
export const useEditor = defineStore('editor', () => {
  const [writes, player] = [useWrites(), usePlayer()]
  const { detail, sound, load, edit } = useOpenUtterance(() => finishRelabel(true))
  /** The utterance asked for, which `detail` follows a moment later. */
  const utteranceId = ref<number | null>(null)
  const isLoading = ref(false)
  const isShown = ref(false)
  const widthPx = ref(window.innerWidth * 0.8)
  const view = shallowRef<Span>({ startSample: 0, endSample: 1 })
  const selection = shallowRef<Selection>(cursorAt(0))
  /** The lane that the keys act on. */
  const activeLane = ref<Lane>(PHONE_TIER)
  /** An edit that is shown but not yet made. */
  const draft = shallowRef<Change | null>(null)
  let loading: Promise<unknown> = Promise.resolve()

  const shownId = computed(() => detail.value?.id ?? null)
  const annotation = computed(() => detail.value?.annotation ?? null)
  /** The phones that came without times, while the phone tier is empty. */
  const untimedPhones = computed(() => {
    const phones = annotation.value?.tiers[PHONE_TIER]
    return phones?.items.length === 1 && isBlank(phones) ? detail.value!.untimedPhones : []
  })
  /** The tier that a new boundary goes on. */
  const activeTier = computed(() => (typeof activeLane.value === 'number' ? activeLane.value : PHONE_TIER))
  const scene = computed(() => {
    if (!detail.value) return null
    return sceneOf(draft.value ? changed(detail.value, draft.value, 'draft') : detail.value, sound.value!)
  })
  const { relabelling, beginRelabel, finishRelabel } = useRelabelling(scene, edit)
  const axis = computed(() => ({ ...view.value, widthPx: widthPx.value }))
  const sight = computed(
    (): Sight | null => scene.value && { scene: scene.value, axis: axis.value, selection: selection.value },
  )
  const span = computed((): Span => {
    const lastKnown = selection.value.kind === 'closure' ? selection.value.sample : 0
    return (
      (scene.value && selectedSpan(scene.value, selection.value)) ?? {
        startSample: lastKnown,
        endSample: lastKnown,
      }
    )
  })
  /** Whether all that is in view is there, and sharp. */
  const isDrawn = computed(() => !isLoading.value && sound.value?.isReadyFor(axis.value) === true)

  const tierSizes = () => annotation.value?.tiers.map((tier) => tier.items.length).join()
  /** Starts on the lanes of an utterance as it will first be seen. */
  const prepare = (coming: Sound, place?: Span) =>
    coming.prepare({
      ...(place ? viewOfPlace(place, coming) : openingView(coming, widthPx.value)),
      widthPx: widthPx.value,
    })

  function select(next: Selection): void {
    selection.value = next
    if (next.kind !== 'range') activeLane.value = 'tier' in next ? next.tier : LANE_OF_KIND[next.kind]
  }

  function reveal(place: Span): void {
    if (annotation.value) view.value = revealing(view.value, place, annotation.value.sampleCount)
  }

  function startAfresh(): void {
    view.value = openingView(annotation.value!, widthPx.value)
    selection.value = cursorAt(0)
    activeLane.value = PHONE_TIER
    player.stop()
  }

  function show(place: Span): void {
    view.value = viewOfPlace(place, annotation.value!)
    selection.value = rangeOf(place)
  }

  /** Opening the utterance that is open fetches it again, and keeps the view. */
  function open(id: number, placeIn?: (scene: Scene) => Span): Promise<void> {
    finishRelabel(true)
    utteranceId.value = id
    isLoading.value = true
    const [sizesBefore, { startSample }] = [tierSizes(), span.value]
    const opening = load(
      id,
      (coming, fetched) => prepare(coming, placeIn?.(sceneOf(fetched, coming))),
      (isAnother) => {
        draft.value = null
        if (isAnother) startAfresh()
        // A selection counts items, so it means another once some have come or gone.
        else if (tierSizes() !== sizesBefore || !selectedSpan(scene.value!, selection.value))
          selection.value = cursorAt(startSample)
        if (!scene.value!.tiers[activeTier.value]) activeLane.value = PHONE_TIER
        if (placeIn) show(placeIn(scene.value!))
        isLoading.value = false
      },
    )
    loading = opening.catch(() => {
      utteranceId.value = shownId.value
      isLoading.value = false
    })
    return opening
  }

  /** Gets an utterance's lanes ready, in case it is opened next. A failure shows when it is. */
  async function prefetch(id: number, place?: Span): Promise<void> {
    const coming = await fetchCurrentDetail(id).catch(() => undefined)
    if (coming && id !== utteranceId.value) await prepare(soundOf(coming), place)
  }

  /** Resolves once the last utterance asked for is shown. */
  async function loaded(): Promise<void> {
    while (isLoading.value) await loading
  }

  watchEffect(() => isShown.value && void sound.value?.prepare(axis.value))
  // The keys must not go on changing closures, breaks or mid-points that cannot be seen.
  watch(
    () => Object.values(LANE_OF_KIND).some((lane) => lane === activeLane.value && !SHOWN[lane].value),
    (isHidden) => {
      if (!isHidden) return
      selection.value = rangeOf(span.value)
      activeLane.value = PHONE_TIER
    },
  )
  watch(
    () => writes.version,
    async () => {
      if (isLoading.value) await loaded()
      if (detail.value) await open(detail.value.id)
    },
  )

  return {
    ...{ utteranceId, shownId, isLoading, isShown, isDrawn, annotation, scene, sound, untimedPhones },
    ...{ widthPx, view, axis, sight, selection, span, activeLane, activeTier, draft, relabelling },
    ...{ open, prefetch, loaded, edit, select, reveal, beginRelabel, finishRelabel },
  }
})
