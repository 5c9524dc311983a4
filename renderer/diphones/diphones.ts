import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { DiphoneInstance, DiphoneInventory, PhonePair } from '../../common/api/diphones.ts'
import { matrixOf, pairKey } from '../../common/diphone-matrix.ts'
import { diphonesOf, midPointsOf } from '../../common/mid-points.ts'
import { call } from '../app/api.ts'
import { usePlayer } from '../app/player.ts'
import { delay, latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { play } from '../editor/actions/listening.ts'
import { useEditor } from '../editor/editor.ts'
import { filterDiphones } from './diphone-filter.ts'

export const DIPHONE_VIEWS = { matrix: { title: 'Matrix' }, editor: { title: 'Editor' } } as const
export type DiphoneView = keyof typeof DIPHONE_VIEWS

/** A matrix of more phones could be neither read nor drawn quickly. */
export const MOST_MATRIX_PHONES = 150

const isSame = (a: PhonePair | null, b: PhonePair | null) => !!a && !!b && pairKey(a) === pairKey(b)
const nameOf = ({ left, right }: PhonePair): PhonePair => ({ left, right })

export const useDiphones = defineStore('diphones', () => {
  const [writes, editor, player] = [useWrites(), useEditor(), usePlayer()]
  const inventory = shallowRef<DiphoneInventory | null>(null)
  const shownView = ref<DiphoneView>('matrix')
  const query = ref('')
  const current = shallowRef<PhonePair | null>(null)
  /** The pair that `instances` and `lenders` were fetched for. It follows `current`. */
  const listed = shallowRef<PhonePair | null>(null)
  /** Best first, so the first is the one that a build takes. A borrowed diphone has none. */
  const instances = shallowRef<DiphoneInstance[]>([])
  const lenders = shallowRef<PhonePair[]>([])
  const viewed = shallowRef<DiphoneInstance | null>(null)
  /** What was last heard joined. */
  const joined = shallowRef<PhonePair[]>([])
  const begin = latestOnly()

  const types = computed(() => inventory.value?.types ?? null)
  const shown = computed(() => filterDiphones(types.value ?? [], query.value))
  const hasMatrix = computed(() => (inventory.value?.phones.length ?? Infinity) <= MOST_MATRIX_PHONES)
  const matrix = computed(() => (hasMatrix.value ? matrixOf(inventory.value!) : []))
  const cells = computed(() => new Map(matrix.value.flat().map((cell) => [pairKey(cell), cell])))
  const cell = computed(() => (listed.value && cells.value.get(pairKey(listed.value))) ?? null)
  const isCurrent = (pair: PhonePair) => isSame(pair, current.value)
  const typeOf = (pair: PhonePair | null) => types.value?.find((type) => isSame(type, pair))

  /** In the editor, it is selected from mid-point to mid-point. */
  async function view(instance: DiphoneInstance): Promise<void> {
    viewed.value = instance
    if (shownView.value !== 'editor') return
    const { utteranceId, boundarySample } = instance
    await editor.open(utteranceId, (scene) => {
      const near = midPointsOf(scene, scene.phoneSet, instance)
      const found = diphonesOf(near).find((diphone) => diphone.boundarySample === boundarySample)
      return found ? { startSample: found.left.sample, endSample: found.right.sample } : instance
    })
  }

  async function hear(instance: DiphoneInstance): Promise<void> {
    await view(instance)
    if (viewed.value !== instance) return
    await (shownView.value === 'editor' ? play(editor.span) : player.playPlace(instance, instance.cut))
  }

  async function hearJoined(instance: DiphoneInstance): Promise<void> {
    await view(instance)
    const { names, sampleRate, samples } = await call('diphones/joined', instance)
    if (viewed.value !== instance) return
    joined.value = names
    await player.play(Float32Array.from(samples), { sampleRate, isOnce: true })
  }

  async function hearLender(lender: PhonePair): Promise<void> {
    const [best] = await call('diphones/instances', lender)
    if (best) await player.playPlace(best, best.cut)
  }

  /** Lists a diphone's instances, or else its lenders. The one in view stays so, even if its boundary has moved. */
  async function pick(pair: PhonePair, { isInEditor = false, afterMs = 0 } = {}): Promise<void> {
    const [isLatest, name] = [begin(), nameOf(pair)]
    current.value = name
    if (afterMs > 0) await delay(afterMs)
    if (!isLatest()) return
    const [own, offered] = typeOf(name)
      ? [await call('diphones/instances', name), []]
      : [[], await call('diphones/lenders', name)]
    if (!isLatest()) return
    const was = isSame(name, listed.value) ? viewed.value : null
    ;[listed.value, instances.value, lenders.value, joined.value] = [name, own, offered, []]
    const kept = own.find(
      ({ utteranceId, boundarySample }) =>
        utteranceId === was?.utteranceId &&
        boundarySample > was.startSample &&
        boundarySample < was.endSample,
    )
    if (kept && isInEditor) viewed.value = kept
    else if (own[0]) await view(kept ?? own[0])
    else viewed.value = null
  }

  /** The editor can show only what was recorded. */
  async function pickAgain(isInEditor = false): Promise<void> {
    const inMatrix = current.value && cells.value.get(pairKey(current.value))
    const pair =
      (shownView.value === 'matrix' ? inMatrix : (typeOf(current.value) ?? inMatrix?.lender)) ??
      shown.value[0] ??
      types.value?.[0]
    if (pair) await pick(pair, { isInEditor })
  }

  async function load(isInEditor: boolean): Promise<void> {
    await writes.settled()
    inventory.value = await call('diphones/list', {})
    if (!hasMatrix.value) shownView.value = 'editor'
    await pickAgain(isInEditor)
  }

  async function show(next: DiphoneView, instance = viewed.value): Promise<void> {
    if (next === 'matrix' && !hasMatrix.value) return
    ;[shownView.value, viewed.value] = [next, instance]
    await pickAgain()
  }

  /** `null` goes back to the automatic choice. */
  function choose(instance: DiphoneInstance | null): Promise<unknown> {
    const name = listed.value!
    viewed.value = instance ?? viewed.value
    return writes.change(() => call('diphones/choose', { ...name, instance }))
  }

  /** `null` leaves the listed diphone missing. */
  function borrow(from: PhonePair | null): Promise<unknown> {
    const name = listed.value!
    return writes.change(() => call('diphones/borrow', { ...name, from }))
  }

  return {
    ...{ inventory, types, shownView, query, shown, hasMatrix, matrix, current, listed, cell },
    ...{ instances, lenders, viewed, joined, isCurrent },
    ...{ load, show, pick, view, hear, hearJoined, hearLender, choose, borrow },
    borrowMissing: () => writes.change(() => call('diphones/borrow-missing', {})),
    stopBorrowing: () => writes.change(() => call('diphones/stop-borrowing', {})),
  }
})
