import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { SpeakOutputs, UnitKey } from '../../../common/api/speak.ts'
import { call } from '../../app/api.ts'
import { latestOnly } from '../../app/timing.ts'
import { inOrderOf, isSameUnit, stepIn, type Step } from './rules.ts'
import { useSpeaking, type Spoken } from './speaking.ts'

type Listed = SpeakOutputs['speak/candidates'] & { spoken: Spoken; index: number }

/** Whether only the pins differ. */
const isSameSearch = (one: Spoken, other: Spoken) =>
  one.builtMs === other.builtMs &&
  (['voice', 'prompt', 'selection'] as const).every((key) => one.request[key] === other.request[key])

/** The units that could say the selected phone. */
export const useCandidates = defineStore('candidates', () => {
  const speaking = useSpeaking()
  const listed = shallowRef<Listed>()
  const begin = latestOnly()
  let loading = Promise.resolve()

  const shown = computed(() => {
    const { spoken, index } = speaking
    return spoken && listed.value && listed.value.index === index && isSameSearch(listed.value.spoken, spoken)
      ? listed.value
      : undefined
  })
  /** A pin counts at once, so that quick keys go on from it before it has been spoken. */
  const chosen = computed(() => {
    const usable = shown.value?.candidates.filter(({ isBanned }) => !isBanned) ?? []
    const pinned = speaking.pins.find(({ index }) => index === speaking.index)
    return (
      usable.find((candidate) => pinned && isSameUnit(candidate, pinned)) ??
      usable.find((candidate) => isSameUnit(candidate, speaking.unit!))
    )
  })

  async function fetchList(): Promise<void> {
    const [isLatest, { spoken, index }] = [begin(), speaking]
    if (!spoken || index === undefined) return
    const { total, candidates } = await call('speak/candidates', { ...spoken.request, index })
    if (!isLatest()) return
    listed.value = { total, candidates: inOrderOf(shown.value?.candidates ?? [], candidates), spoken, index }
  }

  /** With no candidate, the search chooses again. */
  function pin(candidate?: UnitKey): Promise<void> {
    const index = speaking.index!
    const others = speaking.pins.filter((other) => other.index !== index)
    speaking.pins = candidate
      ? [...others, { index, stem: candidate.stem, position: candidate.position }]
      : others
    return speaking.sayAgain('around')
  }

  async function tryNext(step: Step): Promise<void> {
    if (!shown.value) await loading
    const usable = shown.value?.candidates.filter(({ isBanned }) => !isBanned) ?? []
    if (usable.length > 0) await pin(stepIn(usable, chosen.value, step))
  }

  return { shown, chosen, load: () => (loading = fetchList()), pin, tryNext }
})
