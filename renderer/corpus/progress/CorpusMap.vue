<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import type { UtteranceRow } from '../../../common/api/outputs.ts'
import { t } from '../../app/i18n.ts'
import { openInLabel } from '../../label/navigation.ts'
import { theme } from '../../widgets/theme.ts'
import { useCorpus } from '../corpus.ts'
import { STATUS_NAMES } from '../utterance-filter.ts'
import { cellAt, gridFor } from './map-grid.ts'
import { FLAG_COLOUR, STATUS_COLOURS } from './status-colours.ts'

const BOX = { heightPx: 130, largestCellPx: 14 }
/** Smaller cells have no room for a gap between them. */
const LEAST_GAPPED_PX = 4

const corpus = useCorpus()
const [box, canvas] = [useTemplateRef('box'), useTemplateRef('canvas')]
const widthPx = ref(0)
const pointed = shallowRef<UtteranceRow>()
const scale = window.devicePixelRatio
const grid = computed(() =>
  gridFor(corpus.rows.length, widthPx.value * scale, BOX.heightPx * scale, BOX.largestCellPx * scale),
)
const colourOf = (row: UtteranceRow) => (row.isFlagged ? FLAG_COLOUR : STATUS_COLOURS[row.status])

function point({ offsetX, offsetY }: MouseEvent): UtteranceRow | undefined {
  return (pointed.value = corpus.rows[cellAt(grid.value, offsetX * scale, offsetY * scale)])
}

watchPostEffect(() => {
  if (!canvas.value) return
  const [{ cellPx, columns, lines }, rows] = [grid.value, corpus.rows]
  Object.assign(canvas.value, { width: columns * cellPx, height: lines * cellPx })
  const context = canvas.value.getContext('2d')!
  const gapPx = cellPx >= LEAST_GAPPED_PX ? 1 : 0
  for (let at = 0, end = 1; at < rows.length; at = end++) {
    const colour = colourOf(rows[at]!)
    // Cells that touch are painted as one run, since there may be tens of thousands.
    while (gapPx === 0 && end % columns > 0 && end < rows.length && colourOf(rows[end]!) === colour) end++
    context.fillStyle = theme(colour)
    const [x, y] = [(at % columns) * cellPx, Math.floor(at / columns) * cellPx]
    context.fillRect(x, y, (end - at) * cellPx - gapPx, cellPx - gapPx)
  }
})

const resizing = new ResizeObserver(([entry]) => (widthPx.value = entry!.contentRect.width))
onMounted(() => {
  widthPx.value = box.value!.clientWidth
  resizing.observe(box.value!)
})
onBeforeUnmount(() => resizing.disconnect())
</script>

<template>
  <div ref="box">
    <canvas
      v-if="widthPx > 0"
      ref="canvas"
      role="img"
      :aria-label="t('Map of the corpus')"
      :style="{ width: `${(grid.columns * grid.cellPx) / scale}px` }"
      @mousemove="point"
      @mouseleave="pointed = undefined"
      @click="point($event) && openInLabel(pointed!.id)"
    />
    <p class="muted clip">
      {{
        pointed
          ? `${pointed.stem} · ${t(STATUS_NAMES[pointed.status])}`
          : t('A cell for each utterance, in the order of their names')
      }}
    </p>
  </div>
</template>

<style scoped>
canvas {
  display: block;
  cursor: pointer;
}
p {
  margin-top: 3px;
  font-size: 12px;
}
</style>
