<script setup lang="ts">
import { Flag, MessageSquarePlus, MessageSquareText, TextCursorInput } from 'lucide-vue-next'
import { computed, onBeforeUnmount, watch } from 'vue'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useCorpus } from './corpus.ts'
import RemarkField from './RemarkField.vue'
import { useRemarks } from './remarks.ts'

const { id } = defineProps<{ id: number | null }>()

const [corpus, remarks] = [useCorpus(), useRemarks()]
const row = computed(() => corpus.rowOf(id))
const keepDraft = () => remarks.finish(true)

watch(() => id, keepDraft)
onBeforeUnmount(keepDraft)
</script>

<template>
  <div class="remarks row">
    <CommandButton command="utterance.transcript" :icon="TextCursorInput" />
    <CommandButton command="utterance.flag" :icon="Flag" :class="{ flagged: row?.isFlagged }" />
    <CommandButton
      v-if="row?.note"
      command="utterance.note"
      class="noted"
      :icon="MessageSquareText"
      :title="row.note"
      :aria-label="t('Note: {note}', { note: row.note })"
    >
      <span class="clip">{{ row.note }}</span>
    </CommandButton>
    <CommandButton v-else command="utterance.note" :icon="MessageSquarePlus" />
    <RemarkField
      v-if="remarks.draft"
      v-model="remarks.draft.text"
      :field="remarks.draft.field"
      :stem="corpus.rowOf(remarks.draft.id)!.stem"
      @finish="remarks.finish"
    />
  </div>
</template>

<style scoped>
.remarks {
  position: relative;
  flex: none;
  gap: 2px;
}
.flagged :deep(svg) {
  color: var(--bad);
  fill: currentColor;
}
.noted {
  max-width: clamp(120px, 13vw, 300px);
  color: var(--accent);
}
</style>
