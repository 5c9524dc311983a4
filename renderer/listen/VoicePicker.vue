<script setup lang="ts">
import { FolderMinus, FolderPlus } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { describeVoice, voiceTitle } from './describe-voice.ts'
import { useVoices } from './voices.ts'

const voices = useVoices()
</script>

<template>
  <div class="row fill">
    <span v-if="voices.chosen?.facts" class="muted clip">{{ describeVoice(voices.chosen.facts) }}</span>
    <select
      :value="voices.chosen?.folder"
      :aria-label="t('Voice')"
      :title="voices.chosen?.folder"
      @change="voices.choose(($event.target as HTMLSelectElement).value)"
    >
      <option v-for="voice in voices.all" :key="voice.folder" :value="voice.folder">
        {{ voiceTitle(voice) }}
      </option>
    </select>
    <CommandButton command="voices.add" :icon="FolderPlus" />
    <CommandButton command="voices.forget" :icon="FolderMinus" />
  </div>
</template>

<style scoped>
.row {
  justify-content: end;
  gap: 4px;
}
select {
  flex: none;
  max-width: 300px;
  margin-left: 6px;
}
</style>
