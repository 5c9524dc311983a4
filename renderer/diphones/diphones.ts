import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { DiphoneInstance, DiphoneType } from '../../common/api/outputs.ts'
import { diphonesOf, midPointsOf } from '../../common/mid-points.ts'
import { call } from '../app/api.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { play } from '../editor/actions/listening.ts'
import { useEditor } from '../editor/editor.ts'
import { filterDiphones } from './diphone-filter.ts'

export const useDiphones = defineStore('diphones', () => {
  const [writes, editor] = [useWrites(), useEditor()]
  const types = shallowRef<DiphoneType[] | null>(null)
  const query = ref('')
  const current = shallowRef<DiphoneType | null>(null)
  /** Best first, so the first is the one that a build takes. */
  const instances = shallowRef<DiphoneInstance[]>([])
  const viewed = shallowRef<DiphoneInstance | null>(null)
  const begin = latestOnly()

  const shown = computed(() => filterDiphones(types.value ?? [], query.value))
  const isCurrent = ({ left, right }: DiphoneType) =>
    left === current.value?.left && right === current.value.right

  /** Shows an instance in the editor, selected from mid-point to mid-point. */
  async function view(instance: DiphoneInstance): Promise<void> {
    viewed.value = instance
    const { utteranceId, boundarySample } = instance
    await editor.open(utteranceId, (scene) => {
      const near = midPointsOf(scene, scene.phoneSet, instance)
      const found = diphonesOf(near).find((diphone) => diphone.boundarySample === boundarySample)
      return found ? { startSample: found.left.sample, endSample: found.right.sample } : instance
    })
  }

  async function hear(instance: DiphoneInstance): Promise<void> {
    await view(instance)
    if (viewed.value === instance) await play(editor.span)
  }

  /** Lists a diphone's instances. The one in view stays so, even if its boundary has moved. */
  async function pick(type: DiphoneType, isInEditor = false): Promise<void> {
    const isLatest = begin()
    const listed = await call('diphones/instances', type)
    if (!isLatest()) return
    const [was, isSame] = [viewed.value, isCurrent(type)]
    current.value = type
    instances.value = listed
    const overlaps = (instance: DiphoneInstance) =>
      instance.utteranceId === was?.utteranceId &&
      instance.boundarySample > was.startSample &&
      instance.boundarySample < was.endSample
    const kept = isSame ? listed.find(overlaps) : undefined
    if (kept && isInEditor) viewed.value = kept
    else if (listed[0]) await view(kept ?? listed[0])
  }

  async function load(isInEditor: boolean): Promise<void> {
    await writes.settled()
    types.value = await call('diphones/list', {})
    const type = types.value.find(isCurrent) ?? shown.value[0]
    if (type) await pick(type, isInEditor)
  }

  /** `null` goes back to the automatic choice. */
  function choose(instance: DiphoneInstance | null): Promise<unknown> {
    const { left, right } = current.value!
    return writes.change(() => call('diphones/choose', { left, right, instance }))
  }

  return { types, query, shown, current, instances, viewed, load, pick, view, hear, choose }
})
