<script setup lang="ts">
import { FileQuestion } from 'lucide-vue-next'
import { onBeforeUnmount, watch } from 'vue'
import { t } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useLostRecordings } from './lost-recordings.ts'

const [lost, writes] = [useLostRecordings(), useWrites()]

// Nobody asked, so a failure is not shown: a lost connection has its own notice.
const check = () => void lost.check().catch(() => undefined)
watch(() => writes.version, check, { immediate: true })
// Files are moved in another window.
window.addEventListener('focus', check)
onBeforeUnmount(() => window.removeEventListener('focus', check))
</script>

<template>
  <div v-if="lost.summary" class="bar lost" role="status" :aria-label="t('Lost recordings')">
    <FileQuestion :size="15" />
    <span class="fill clip">{{ lost.summary }} {{ t('The labels are kept.') }}</span>
    <CommandButton command="recordings.check" framed>{{ t('Show which') }}</CommandButton>
    <CommandButton command="recordings.relink" framed>{{ t('Relink…') }}</CommandButton>
  </div>
</template>

<style scoped>
.lost {
  background: var(--hand-soft);
}
</style>
