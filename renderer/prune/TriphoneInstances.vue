<script setup lang="ts">
import { Play } from 'lucide-vue-next'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import VirtualList from '../widgets/VirtualList.vue'
import { describePlace, FATE_NAMES } from './describe.ts'
import { useTriphones } from './triphones.ts'

const triphones = useTriphones()
</script>

<template>
  <aside class="side column" :aria-label="t('Instances')">
    <div class="bar heading">
      <span class="fill">{{ t('Instances') }}</span>
      <span>{{ t('Selections') }}</span>
    </div>
    <VirtualList
      v-slot="{ item }"
      :items="triphones.instances"
      :current-index="triphones.instance && triphones.instances.indexOf(triphones.instance)"
      :label="t('Instances')"
    >
      <div class="list-row" :aria-current="item === triphones.instance">
        <button class="tool" :aria-label="t('Hear it')" :title="t('Hear it')" @click="triphones.hear(item)">
          <Play :size="13" />
        </button>
        <button class="fill place" :title="t('Open it in the editor')" @click="triphones.open(item)">
          <span class="clip">{{ describePlace(item) }}</span>
        </button>
        <span :class="item.fate === 'kept' ? 'kept' : 'muted'">{{ t(FATE_NAMES[item.fate]) }}</span>
        <span class="number">{{ formatCount(item.selections) }}</span>
      </div>
    </VirtualList>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(280px, 21vw, 360px);
}
.list-row {
  gap: 4px;
  padding-left: 6px;
}
.place {
  height: 100%;
}
.place:hover {
  text-decoration: underline;
}
.kept {
  color: var(--accent);
  font-weight: 600;
}
.number {
  min-width: 30px;
}
</style>
