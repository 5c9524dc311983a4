<script setup lang="ts">
import { EyeOff, Volume2 } from 'lucide-vue-next'
import { computed, onBeforeUnmount, useTemplateRef, watch } from 'vue'
import { t } from '../../app/i18n.ts'
import { trackDrag } from '../../widgets/track-drag.ts'
import { hearAlone, heardChannel } from '../actions/listening.ts'
import { useEditor } from '../editor.ts'
import { dragLaneEdge } from '../gestures/drag-lane-edge.ts'
import { pointer } from '../gestures/pointer-place.ts'
import { laneListeners } from '../gestures/pointer.ts'
import type { LaneSpec } from '../layout.ts'

const { spec } = defineProps<{ spec: LaneSpec; isResizable?: boolean }>()

const editor = useEditor()
const row = useTemplateRef('row')
const listeners = laneListeners(() => spec)
const isActive = computed(() => editor.activeLane === spec.lane)

// With many tiers, the keys can reach one that is scrolled out of sight.
watch(isActive, () => isActive.value && row.value!.scrollIntoView({ block: 'nearest' }), { flush: 'post' })
onBeforeUnmount(() => pointer.value?.lane === spec.lane && (pointer.value = null))
</script>

<template>
  <div ref="row" class="lane">
    <!-- Tab plays in the editor, so the keyboard reaches these through the View panel and the commands. -->
    <div class="gutter" :class="{ active: isActive }" @mousedown.prevent>
      <span class="clip fill" :title="spec.name">{{ spec.name }}</span>
      <button
        v-if="spec.channel && editor.sound?.hasLx"
        tabindex="-1"
        :aria-pressed="heardChannel === spec.channel"
        :aria-label="t('Hear {lane} alone', { lane: spec.name })"
        :title="t('Hear {lane} alone', { lane: spec.name })"
        @click="hearAlone(spec.channel)"
      >
        <Volume2 :size="13" />
      </button>
      <button
        v-if="spec.show"
        class="hide"
        tabindex="-1"
        :aria-label="t('Hide {lane}', { lane: spec.name })"
        :title="t('Hide {lane}', { lane: spec.name })"
        @click="spec.show(false)"
      >
        <EyeOff :size="13" />
      </button>
      <slot name="scale" />
      <div
        v-if="isResizable"
        class="edge"
        :data-edge="spec.id"
        @pointerdown="trackDrag($event, dragLaneEdge(row!, spec))"
      />
    </div>
    <div class="track" :data-lane="spec.id" v-on="listeners"><slot /></div>
  </div>
</template>

<style scoped>
.gutter {
  gap: 2px;
}
.active {
  box-shadow: inset 3px 0 var(--accent);
  color: var(--accent);
  font-weight: 600;
}
button {
  padding: 2px;
  border-radius: 3px;
}
button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
.gutter:not(:hover) .hide {
  display: none;
}
.edge {
  position: absolute;
  z-index: 1;
  inset: -4px 0 auto;
  height: 7px;
  cursor: row-resize;
  touch-action: none;
}
.edge:hover {
  background: color-mix(in srgb, var(--accent) 35%, transparent);
}
</style>
