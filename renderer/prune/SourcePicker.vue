<script setup lang="ts">
import { RefreshCw } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import { useBuilding } from '../build/building.ts'
import FreshnessMark from '../build/FreshnessMark.vue'
import { describeVoice, voiceTitle } from '../listen/describe-voice.ts'
import { useVoices } from '../listen/voices.ts'
import { useChoices } from './choices.ts'

const [building, choices, voices] = [useBuilding(), useChoices(), useVoices()]
</script>

<template>
  <template v-if="choices.source?.facts">
    <span class="fill muted clip number">{{ describeVoice(choices.source.facts) }}</span>
    <template v-if="choices.source.isBuilt && building.last?.isStale">
      <FreshnessMark is-stale />
      <button class="tool" :disabled="!building.canBuild" @click="building.rebuild">
        <RefreshCw :size="15" />{{ t('Rebuild') }}
      </button>
    </template>
    <select
      :value="choices.source.folder"
      :aria-label="t('Voice to prune')"
      @change="choices.sourceFolder = ($event.target as HTMLSelectElement).value"
    >
      <option v-for="voice in voices.usable" :key="voice.folder" :value="voice.folder">
        {{ voiceTitle(voice) }}
      </option>
    </select>
  </template>
</template>

<style scoped>
select {
  max-width: 300px;
}
</style>
