<script setup lang="ts">
import { computed } from 'vue'
import { clamp } from '../../../common/numbers.ts'
import { t } from '../../app/i18n.ts'
import { play } from '../actions/listening.ts'
import { formatDuration } from '../describe.ts'
import { useEditor } from '../editor.ts'
import { lengthOf } from '../view.ts'

const NAMES = ['Play up to the selection', 'Play the selection', 'Play on from the selection'] as const
const LEAST_TEXT_PX = 56

const editor = useEditor()

/** Praat's bars: the view, cut at the ends of the selection. */
const bars = computed(() => {
  const { view, span, widthPx } = editor
  const inside = (sample: number) => clamp(sample, view.startSample, view.endSample)
  const edges = [view.startSample, inside(span.startSample), inside(span.endSample), view.endSample]
  return NAMES.flatMap((name, at) => {
    const part = { startSample: edges[at]!, endSample: edges[at + 1]! }
    const share = lengthOf(part) / lengthOf(view)
    const text =
      share * widthPx < LEAST_TEXT_PX ? '' : formatDuration(lengthOf(part), editor.scene!.sampleRate)
    return share > 0 ? { name, part, text, width: `${100 * share}%` } : []
  })
})
</script>

<template>
  <div class="bars" @mousedown.prevent>
    <button
      v-for="{ name, part, text, width } in bars"
      :key="name"
      tabindex="-1"
      :class="{ selected: name === 'Play the selection' }"
      :style="{ width }"
      :title="t(name)"
      :aria-label="`${t(name)}, ${text}`"
      @click="play(part)"
    >
      {{ text }}
    </button>
  </div>
</template>

<style scoped>
.bars {
  contain: strict;
  display: flex;
  height: 100%;
}
button {
  justify-content: center;
  overflow: hidden;
  box-shadow: inset -1px 0 var(--line-strong);
  color: var(--muted);
  font-size: 11px;
  font-variant-numeric: tabular-nums;
}
button:hover {
  background: var(--hover);
}
button.selected {
  background: var(--selected);
  color: var(--ink);
}
</style>
