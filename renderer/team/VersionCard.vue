<script setup lang="ts">
import { Check, Play } from 'lucide-vue-next'
import { computed, useTemplateRef } from 'vue'
import type { Conflict, Side } from '../../common/api/team.ts'
import { t } from '../app/i18n.ts'
import { usePainting } from '../editor/lanes/canvas.ts'
import { usePicture } from '../search/cell-pictures.ts'
import { describeVersion, SIDE_NAMES } from './describe.ts'
import { SIDE_COLOURS, versionPainter } from './paint-version.ts'

const {
  conflict,
  side,
  choice = undefined,
} = defineProps<{ conflict: Conflict; side: Side; choice?: Side }>()
defineEmits<{ choose: []; hear: [] }>()

const text = computed(() => describeVersion(conflict, side))
const isWorded = computed(() => conflict.kind === 'note' || conflict.kind === 'transcript')
const { picture, problem } = usePicture(() => ({ ...conflict[side], ...conflict[side].window }))

usePainting(useTemplateRef('canvas'), (context, size) =>
  versionPainter(conflict, side, picture.value)(context, size),
)
</script>

<template>
  <div
    class="card fill"
    :class="{ chosen: choice === side, passed: choice && choice !== side }"
    :style="{ '--side': `var(--${SIDE_COLOURS[side]})` }"
  >
    <button
      class="column version"
      :aria-pressed="choice === side"
      :aria-busy="!picture && !problem"
      :data-side="side"
      :title="problem || text"
      @click="$emit('choose')"
    >
      <canvas ref="canvas" class="fill" aria-hidden="true" />
      <span v-if="isWorded || problem" class="words">
        {{ isWorded ? text : problem }}
      </span>
      <span class="row caption">
        <Check v-if="choice === side" :size="14" />
        <b>{{ t(SIDE_NAMES[side]) }}</b>
        <span class="fill clip">{{ isWorded ? '' : text }}</span>
        <span class="clip authors">{{ conflict[side].authors.join(', ') }}</span>
      </span>
    </button>
    <button
      class="tool hear"
      :aria-label="t(side === 'ours' ? 'Hear ours' : 'Hear theirs')"
      @click="$emit('hear')"
    >
      <Play :size="13" />
    </button>
  </div>
</template>

<style scoped>
.card {
  position: relative;
}
.version {
  align-items: stretch;
  gap: 0;
  width: 100%;
  height: 100%;
  border: 1px solid var(--line-strong);
  text-align: left;
}
.version:focus-visible {
  outline-offset: 2px;
}
.version:hover,
.chosen .version {
  border-color: var(--side);
}
canvas {
  width: 100%;
}
.passed canvas {
  opacity: 0.4;
}
.words {
  position: absolute;
  inset: 1px 1px 27px;
  padding: 8px 10px;
  overflow: hidden;
  background: var(--paper);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.caption {
  flex: none;
  gap: 6px;
  height: 26px;
  padding: 0 32px 0 8px;
  border-top: 1px solid var(--line);
  background: var(--panel);
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
b {
  color: var(--side);
}
.authors {
  max-width: 35%;
}
.chosen .caption {
  background: var(--side);
}
.chosen :is(.caption, b, .hear:not(:hover)) {
  color: var(--paper);
}
.hear {
  position: absolute;
  right: 2px;
  bottom: 1px;
  height: 25px;
}
.hear:focus-visible {
  outline-color: var(--ink);
}
</style>
