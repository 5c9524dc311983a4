<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { usePainting } from '../editor/lanes/canvas.ts'
import { usePicture } from './cell-pictures.ts'
import { describeHit } from './describe.ts'
import type { ListedHit } from './follow-edits.ts'
import HitMark from './HitMark.vue'
import { cellPainter } from './paint-cell.ts'
import { windowOf } from './sheet-geometry.ts'

const { hit } = defineProps<{ hit: ListedHit }>()

const text = computed(() => describeHit(hit))
const { picture, problem } = usePicture(() => ({ ...hit, ...windowOf(hit) }))

usePainting(useTemplateRef('canvas'), (context, size) => cellPainter(hit, picture.value)(context, size))
</script>

<template>
  <div
    class="cell column"
    :class="{ gone: hit.isGone }"
    role="option"
    :aria-busy="!picture && !problem"
    :title="problem || text.summary"
  >
    <canvas
      ref="canvas"
      class="fill"
      role="img"
      :aria-label="`${text.before} [${text.name}] ${text.after}`"
    />
    <p v-if="problem" class="muted problem">{{ problem }}</p>
    <div class="row caption">
      <span class="clip">{{ hit.stem }}</span>
      <span class="fill clip muted">{{ text.landmark }}</span>
      <HitMark :hit="hit" />
      <span class="number">{{ text.length }}</span>
    </div>
  </div>
</template>

<style scoped>
.cell {
  position: relative;
  min-width: 0;
  margin: 4px;
  /* Square, as a rounded clip on each canvas slows scrolling. */
  border: 1px solid var(--line-strong);
  cursor: pointer;
}
.cell:hover {
  border-color: var(--accent);
}
canvas {
  width: 100%;
}
.gone canvas {
  opacity: 0.35;
}
.problem {
  position: absolute;
  inset: 6px 8px 46px;
  overflow: hidden;
  background: var(--paper);
  font-size: 11px;
  overflow-wrap: anywhere;
}
.caption {
  gap: 5px;
  padding: 2px 6px;
  border-top: 1px solid var(--line);
  background: var(--panel);
  font-size: 11px;
}
[aria-selected='true'] .caption {
  background: var(--accent-soft);
}
</style>
