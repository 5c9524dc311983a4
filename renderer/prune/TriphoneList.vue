<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import VirtualList from '../widgets/VirtualList.vue'
import { useTriphones } from './triphones.ts'

const triphones = useTriphones()
const currentIndex = computed(() => triphones.shown.findIndex((listed) => listed === triphones.current))
</script>

<template>
  <aside class="side column" :aria-label="t('Triphones')">
    <div class="bar">
      <input
        v-model="triphones.query"
        class="fill"
        type="search"
        spellcheck="false"
        :aria-label="t('Find a triphone')"
        :placeholder="t('Find a triphone')"
      />
    </div>
    <div class="row head heading">
      <span class="fill">{{ t('Triphone') }}</span>
      <span class="number">{{ t('Instances') }}</span>
      <span class="number">{{ t('Selections') }}</span>
    </div>
    <VirtualList
      v-slot="{ item }"
      :items="triphones.shown"
      :current-index="currentIndex"
      :label="t('Triphones')"
    >
      <button
        class="list-row"
        :aria-current="item === triphones.current"
        @click="triphones.chosenName = item.name"
      >
        <span class="fill clip">{{ legible(item.name) }}</span>
        <span class="number">{{ formatCount(item.instances) }}</span>
        <span class="number muted">{{ formatCount(item.selections) }}</span>
      </button>
    </VirtualList>
  </aside>
</template>

<style scoped>
aside {
  width: 260px;
}
.head {
  padding: 6px 12px;
  overflow: hidden;
  scrollbar-gutter: stable;
  scrollbar-width: thin;
}
.number {
  width: 60px;
}
</style>
