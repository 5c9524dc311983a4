<script setup lang="ts">
import { Plus } from 'lucide-vue-next'
import { computed } from 'vue'
import { isOneWord } from '../../common/phone-set-edits.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import InstanceButton from './InstanceButton.vue'
import { usePhones } from './phones.ts'

const phones = usePhones()
const addable = computed(() => phones.lacking.map(({ symbol }) => symbol).filter(isOneWord))

async function add(symbols: string[]): Promise<void> {
  const saving = phones.edit({ type: 'add', symbols })
  phones.selected = symbols[0]!
  await saving
}
</script>

<template>
  <section class="column">
    <div class="row">
      <h2>{{ t('Labels that the set lacks') }}</h2>
      <p class="fill muted">{{ t('Add each, make it an alias of a symbol, or go to it and mend it.') }}</p>
      <button v-if="addable.length > 1" class="button" @click="add(addable)">{{ t('Add all') }}</button>
    </div>
    <ul class="row" :aria-label="t('Labels that the set lacks')">
      <li v-for="{ symbol } in phones.lacking" :key="symbol">
        <strong class="clip">{{ legible(symbol) }}</strong>
        <InstanceButton :label="symbol" />
        <button
          class="tool"
          :title="t('Add {label} to the set', { label: legible(symbol) })"
          :aria-label="t('Add {label} to the set', { label: legible(symbol) })"
          @click="add([symbol])"
        >
          <Plus :size="14" />
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
section {
  gap: 8px;
  padding: 10px 12px;
  border-top: 1px solid var(--line);
  background: var(--bad-soft);
}
ul {
  flex-wrap: wrap;
  gap: 6px;
  max-height: 170px;
  overflow-y: auto;
}
li {
  display: flex;
  align-items: center;
  padding-left: 10px;
  border-radius: 5px;
  background: var(--paper);
}
strong {
  max-width: 200px;
  color: var(--bad);
}
</style>
