<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef, watchEffect } from 'vue'
import { PHONE_TIER, spanOf } from '../../../common/annotation.ts'
import { clamp } from '../../../common/numbers.ts'
import { t } from '../../app/i18n.ts'
import { completionsOf, isKnownText } from '../completion.ts'
import { useEditor } from '../editor.ts'
import { xOf } from '../view.ts'

const LEAST_WIDTH_PX = 90

const { tier, index } = defineProps<{ tier: number; index: number }>()
const emit = defineEmits<{ closed: [] }>()

const editor = useEditor()
const [field, offers] = [useTemplateRef('field'), useTemplateRef('offers')]
const typed = ref('')
const chosenAt = ref(-1)

const box = computed(() => {
  const { scene, axis } = editor
  const { startSample, endSample } = spanOf(scene!.tiers[tier]!, index, scene!.sampleCount)
  const [left, right] = [Math.max(0, xOf(axis, startSample)), Math.min(axis.widthPx, xOf(axis, endSample))]
  const width = Math.max(right - left, LEAST_WIDTH_PX)
  return { left: `${clamp((left + right - width) / 2, 0, axis.widthPx - width)}px`, width: `${width}px` }
})
const isPhone = computed(() => tier === PHONE_TIER)
const completions = computed(() => (isPhone.value ? completionsOf(typed.value, editor.scene!.phoneSet) : []))
const isUnknown = computed(
  () => isPhone.value && !isKnownText(editor.relabelling?.text ?? '', editor.scene!.phoneSet),
)

function setText(text: string): void {
  if (editor.relabelling) editor.relabelling.text = text
}

// Not v-model, which would leave out a Hangul syllable that is still being composed.
function onInput(): void {
  typed.value = field.value!.value
  chosenAt.value = -1
  setText(typed.value)
}

function choose(at: number): void {
  chosenAt.value = (at + completions.value.length) % completions.value.length
  setText((field.value!.value = completions.value[chosenAt.value]!))
}

function take(at: number): void {
  choose(at)
  editor.finishRelabel(true)
}

/** Enter keeps what was typed. Tab completes it first, unless it is a symbol already. */
function onKey(event: KeyboardEvent): void {
  if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return
  const canComplete = completions.value.length > 0
  if (event.key === 'ArrowDown' && canComplete) choose(chosenAt.value + 1)
  else if (event.key === 'ArrowUp' && canComplete) choose(Math.max(0, chosenAt.value) - 1)
  else if (event.key === 'Tab' && canComplete && isUnknown.value) take(0)
  else if (['Enter', 'Tab', 'Escape'].includes(event.key)) editor.finishRelabel(event.key !== 'Escape')
  else return
  event.preventDefault()
}

// The list floats above the page, since a lane clips what it holds.
watchEffect(
  () => {
    if (!offers.value || !field.value || !box.value) return
    const { left, bottom } = field.value.getBoundingClientRect()
    Object.assign(offers.value.style, {
      left: `${Math.min(left, innerWidth - 320)}px`,
      top: `${bottom + 4}px`,
    })
    offers.value.togglePopover(completions.value.length > 0 || isUnknown.value)
  },
  { flush: 'post' },
)

onBeforeUnmount(() => document.activeElement === field.value && emit('closed'))
onMounted(() => {
  field.value!.value = editor.relabelling!.text
  field.value!.focus({ preventScroll: true })
  field.value!.select()
})
</script>

<template>
  <div @pointerdown.stop @dblclick.stop @contextmenu.stop>
    <input
      ref="field"
      :aria-label="t('Label text')"
      :role="isPhone ? 'combobox' : undefined"
      :aria-expanded="isPhone ? completions.length > 0 : undefined"
      :aria-controls="completions.length > 0 ? 'label-offers' : undefined"
      :aria-activedescendant="chosenAt >= 0 ? `label-offer-${chosenAt}` : undefined"
      :aria-invalid="isUnknown"
      autocomplete="off"
      spellcheck="false"
      :style="box"
      @input="onInput"
      @keydown="onKey"
      @blur="editor.finishRelabel(true)"
    />
    <div ref="offers" popover="manual" @mousedown.prevent>
      <ul
        v-if="completions.length > 0"
        id="label-offers"
        role="listbox"
        :aria-label="t('Symbols of the phone set')"
      >
        <li
          v-for="(symbol, at) in completions"
          :id="`label-offer-${at}`"
          :key="symbol"
          role="option"
          :aria-selected="at === chosenAt"
          @click="take(at)"
        >
          {{ symbol }}
        </li>
      </ul>
      <p v-else role="status">{{ t('Not in the phone set') }}</p>
    </div>
  </div>
</template>

<style scoped>
input[aria-label] {
  position: absolute;
  top: 2px;
  height: calc(100% - 4px);
  font-size: 15px;
  text-align: center;
  user-select: text;
}
input[aria-invalid='true'] {
  outline-color: var(--bad);
}
[popover] {
  inset: auto;
  margin: 0;
  padding: 3px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  background: var(--paper);
  color: var(--ink);
  box-shadow: 0 4px 16px var(--shadow);
}
ul {
  display: flex;
}
li {
  min-width: 30px;
  padding: 3px 8px;
  border-radius: 4px;
  font-size: 14px;
  text-align: center;
  cursor: pointer;
}
li:hover,
li[aria-selected='true'] {
  background: var(--accent-soft);
}
p {
  padding: 2px 6px;
  color: var(--bad);
}
</style>
