<script setup lang="ts">
import { Flag, MessageSquareText } from 'lucide-vue-next'
import type { Remarks } from '../../common/api/corpus.ts'
import { t } from '../app/i18n.ts'

defineProps<{ row: Remarks }>()
</script>

<template>
  <span v-if="row.isFlagged || row.note" class="marks">
    <span v-if="row.isFlagged" class="flag" role="img" :aria-label="t('Flagged')" :title="t('Flagged')">
      <Flag :size="12" fill="currentColor" />
    </span>
    <span v-if="row.note" class="note" role="img" :aria-label="t('Has a note')" :title="row.note">
      <MessageSquareText :size="12" />
    </span>
  </span>
</template>

<style scoped>
.marks,
.marks span {
  display: inline-flex;
  flex: none;
  gap: 3px;
}
.flag {
  color: var(--bad);
}
.note {
  color: var(--accent);
}
</style>
