<script setup lang="ts">
import { Play } from 'lucide-vue-next'
import { computed } from 'vue'
import type { PhonePair } from '../../common/api/diphones.ts'
import { isSilence, pairKey, type Cell } from '../../common/diphone-matrix.ts'
import { t } from '../app/i18n.ts'
import { useDiphones } from './diphones.ts'
import { pairName } from './wording.ts'

const { cell } = defineProps<{ cell: Cell }>()

const diphones = useDiphones()
const isLending = (pair: PhonePair) => !!cell.lender && pairKey(pair) === pairKey(cell.lender)
const offered = computed(() =>
  cell.lender && !diphones.lenders.some(isLending) ? [cell.lender, ...diphones.lenders] : diphones.lenders,
)
const advice = computed(() => {
  if (cell.lender)
    return t('It was not recorded. MBROLA voices say {lender} in its place.', {
      lender: pairName(cell.lender),
    })
  return cell.state === 'missing'
    ? t('It was not recorded. Record it, or borrow a similar diphone. The most similar comes first.')
    : t('The catalogue does not have this pair. Borrow for it only if your texts need it.')
})
</script>

<template>
  <p v-if="isSilence(cell)" class="muted">{{ t('Every voice makes its own silence.') }}</p>
  <template v-else>
    <p class="muted">{{ advice }}</p>
    <ul :aria-label="t('Lenders')">
      <li v-for="lender in offered" :key="pairKey(lender)" class="list-row" :aria-current="isLending(lender)">
        <button
          class="tool"
          :aria-label="t('Hear it')"
          :title="t('Hear it')"
          @click="diphones.hearLender(lender)"
        >
          <Play :size="13" />
        </button>
        <span class="fill clip">{{ pairName(lender) }}</span>
        <button class="button" @click="diphones.borrow(isLending(lender) ? null : lender)">
          {{ isLending(lender) ? t('Stop borrowing') : t('Borrow') }}
        </button>
      </li>
    </ul>
  </template>
</template>

<style scoped>
p {
  padding: 12px;
}
ul {
  --row: 40px;
  overflow-y: auto;
}
</style>
