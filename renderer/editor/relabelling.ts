import { ref, type Ref } from 'vue'
import { PHONE_TIER } from '../../common/annotation.ts'
import type { Edit } from '../../common/api/edit.ts'
import { legible } from '../app/jamo.ts'
import { labelTyped } from './completion.ts'
import type { Scene } from './scene.ts'

/** The label being typed. It lives outside its field, so that any command can store it before acting. */
export function useRelabelling(scene: Readonly<Ref<Scene | null>>, edit: (edit: Edit) => void) {
  const relabelling = ref<{ tier: number; index: number; text: string; original: string } | null>(null)

  function beginRelabel(tier: number, index: number): void {
    const text = legible(scene.value!.tiers[tier]!.items[index]!.label)
    relabelling.value = { tier, index, text, original: text }
  }

  function finishRelabel(isKept: boolean): void {
    if (!relabelling.value) return
    const { tier, index, text, original } = relabelling.value
    relabelling.value = null
    if (!isKept || text === original) return

    edit({
      type: 'relabel',
      tier,
      index,
      label: tier === PHONE_TIER ? labelTyped(text, scene.value!.phoneSet) : text,
    })
  }

  return { relabelling, beginRelabel, finishRelabel }
}
