<script setup lang="ts">
import { Play } from 'lucide-vue-next'
import { computed } from 'vue'
import type { PhonePair } from '../../common/api/diphones.ts'
import { pairKey } from '../../common/diphone-matrix.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import StatusMark from '../widgets/StatusMark.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useDiphones } from './diphones.ts'

/** A bar is full at this length, whichever diphone is listed. */
const FULL_BAR_MS = 200

const { type } = defineProps<{ type: PhonePair }>()

const diphones = useDiphones()
const viewedIndex = computed(() => diphones.instances.findIndex((instance) => instance === diphones.viewed))
const count = computed(() => diphones.types?.find((other) => pairKey(other) === pairKey(type))?.count ?? 0)
const barOf = (ms: number) => ({ '--share': `${Math.min(100, (100 * ms) / FULL_BAR_MS)}%` })
</script>

<template>
  <aside class="side column">
    <div class="bar">
      <h2 class="fill clip">{{ legible(type.left) }} – {{ legible(type.right) }}</h2>
      <span class="muted">{{ t('{count} instance | {count} instances', { count }) }}</span>
    </div>
    <div class="bar head heading">
      <span class="fill">{{ t('Best first') }}</span>
      <span class="length clip">{{ legible(type.left) }}, ms</span>
      <span class="length clip right">{{ legible(type.right) }}, ms</span>
    </div>
    <VirtualList
      v-slot="{ item, index }"
      :items="diphones.instances"
      :current-index="viewedIndex"
      :label="t('Instances')"
    >
      <div class="list-row" :aria-current="item === diphones.viewed">
        <button
          class="tool"
          :aria-label="t('Hear it')"
          :title="t('Hear it')"
          @mousedown.prevent
          @click="diphones.hear(item)"
        >
          <Play :size="13" />
        </button>
        <button
          class="fill instance"
          :title="
            t('{stem} at {seconds} s', {
              stem: item.stem,
              seconds: (item.boundarySample / item.sampleRate).toFixed(2),
            })
          "
          @mousedown.prevent
          @click="diphones.view(item)"
        >
          <span class="clip stem">{{ item.stem }}</span>
          <StatusMark v-if="item.status === 'done'" status="done" />
          <span v-if="index === 0" class="used" :class="{ hand: item.chosenByHand }">{{ t('used') }}</span>
          <span class="fill" />
          <span class="length number" :style="barOf(item.leftMs)">{{ Math.round(item.leftMs) }}</span>
          <span class="length number right" :style="barOf(item.rightMs)">{{ Math.round(item.rightMs) }}</span>
        </button>
      </div>
    </VirtualList>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(290px, 19vw, 340px);
  background: var(--paper);
}
.head {
  gap: 2px;
  height: 36px;
  overflow: hidden;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
.head,
.list-row {
  padding-right: 4px;
}
.list-row {
  gap: 2px;
  padding-left: 6px;
}
.instance {
  gap: 2px;
  height: 100%;
}
.stem {
  margin-right: 4px;
  font-variant-numeric: tabular-nums;
}
.used {
  padding: 0 6px;
  border-radius: 4px;
  background: var(--accent);
  color: var(--paper);
  font-size: 11px;
  font-weight: 600;
}
.hand {
  background: var(--hand);
}
.length {
  --share: 0%;
  --towards: left;
  flex: none;
  width: 54px;
  padding: 0 4px;
  background: linear-gradient(
    to var(--towards),
    color-mix(in srgb, var(--boundary) 20%, transparent) var(--share),
    transparent 0
  );
  font-size: 12px;
  text-align: right;
}
.right {
  --towards: right;
  text-align: left;
}
</style>
