<script setup lang="ts">
// Above the editor: why the open utterance has no labels, or what the aligner doubts in it, and the way on.
import { X } from 'lucide-vue-next'
import { computed } from 'vue'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useRemarks } from '../corpus/remarks.ts'
import { useEditor } from '../editor/editor.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useAligning } from './aligning.ts'
import { visitedId } from './faults.ts'

const { row } = defineProps<{ row: UtteranceRow }>()

const [aligning, editor, remarks] = [useAligning(), useEditor(), useRemarks()]
const isUnlabelled = computed(() => row.status === 'unlabelled')
const fault = computed(() => {
  const isCurrent = isUnlabelled.value || (row.id === visitedId.value && !aligning.realignedIds.has(row.id))
  return isCurrent ? aligning.faults.get(row.id) : undefined
})
const isRefused = computed(() => aligning.report?.failed.some(({ utteranceId }) => utteranceId === row.id))
const message = computed(() => {
  if (fault.value) return fromServer(fault.value.reason)
  return t(
    row.text
      ? 'This utterance has a transcript, and no labels yet.'
      : 'This utterance has no transcript to align.',
  )
})
</script>

<template>
  <section
    v-if="!isUnlabelled && remarks.retypedIds.has(row.id)"
    class="bar hint"
    :aria-label="t('Alignment')"
  >
    <span class="fill clip">{{ t('The transcript was changed. The labels are as they were.') }}</span>
    <CommandButton command="align.fromText" framed>{{ t('Make them again') }}</CommandButton>
    <button class="tool" :aria-label="t('Dismiss')" @click="remarks.retypedIds.delete(row.id)">
      <X :size="14" />
    </button>
  </section>
  <section
    v-else-if="fault || (isUnlabelled && editor.untimedPhones.length === 0)"
    class="bar hint"
    :aria-label="t('Alignment')"
  >
    <span class="fill clip" :title="message">{{ message }}</span>
    <CommandButton v-if="fault || !row.text" command="utterance.transcript" framed>{{
      t('Edit the transcript')
    }}</CommandButton>
    <template v-if="aligning.report">
      <CommandButton v-if="fault?.cause === 'unknown-words'" command="lexicon.missing" framed>{{
        t('Lexicon')
      }}</CommandButton>
      <CommandButton v-if="fault || row.text" command="align.utterance" framed>{{
        t(fault ? 'Align again' : 'Align')
      }}</CommandButton>
      <CommandButton v-if="fault?.cause === 'mismatch' && isRefused" command="align.force" framed>{{
        t('Align anyway')
      }}</CommandButton>
      <CommandButton v-if="fault" command="align.report" framed>{{ t('Report') }}</CommandButton>
    </template>
    <CommandButton v-else-if="row.text" command="align.corpus" framed>{{
      t('Align the corpus…')
    }}</CommandButton>
  </section>
</template>

<style scoped>
.hint {
  background: var(--hand-soft);
}
</style>
