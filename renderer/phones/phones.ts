import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { PhoneSetEdit, PhoneSetState } from '../../common/api/phones.ts'
import { UserError } from '../../common/errors.ts'
import { editPhoneSet, PhoneSetError } from '../../common/phone-set-edits.ts'
import { isKnownLabel } from '../../common/phone-set.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useStudio } from '../app/studio.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { openInLabel } from '../label/navigation.ts'

export const usePhones = defineStore('phones', () => {
  const [studio, writes] = [useStudio(), useWrites()]
  const state = shallowRef<PhoneSetState | null>(null)
  /** The symbol whose details are shown. */
  const selected = ref<string | null>(null)
  const tallies = computed(() => new Map(state.value?.inventory.map((tally) => [tally.symbol, tally])))
  /** The labels of the corpus that the set lacks, the commonest first. */
  const lacking = computed(() =>
    [...tallies.value.values()]
      .filter(({ symbol }) => !isKnownLabel(state.value!.phoneSet, symbol))
      .sort((a, b) => b.count - a.count),
  )
  const begin = latestOnly()

  async function load(): Promise<void> {
    const isLatest = begin()
    await writes.settled()
    const fetched = await call('phones/get', {})
    if (isLatest()) state.value = fetched
  }

  /** Throws at once, in the user's language, if the edit is not allowed. */
  function edit(change: PhoneSetEdit): Promise<unknown> {
    try {
      if (state.value) state.value = { ...state.value, phoneSet: editPhoneSet(state.value.phoneSet, change) }
    } catch (error) {
      if (!(error instanceof PhoneSetError)) throw error
      const { label, symbol } = error.values
      throw new UserError(t(error.wording, { label: legible(label), symbol: legible(symbol) }))
    }
    // An answer that is on its way does not have this edit.
    begin()
    return writes.change(() => call('phones/edit', { edit: change }))
  }

  const startFrom = (name: string | null) => writes.change(() => call('phones/start-from', { name }))

  async function showInstance(label: string): Promise<void> {
    const { utteranceId, ...span } = await call('phones/instance', { label })
    await openInLabel(utteranceId, span)
  }

  watch(
    () => writes.version,
    () => studio.workspace === 'Corpus' && load(),
  )

  return { state, selected, tallies, lacking, load, edit, startFrom, showInstance }
})
