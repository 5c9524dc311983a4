<script setup lang="ts">
import { Ear } from 'lucide-vue-next'
import { computed } from 'vue'
import { describeFormat } from '../../common/audio-format.ts'
import { t } from '../app/i18n.ts'
import { voiceTitle } from '../listen/describe-voice.ts'
import { useVoices } from '../listen/voices.ts'
import { usePruning } from './pruning.ts'
import SizeBar from './SizeBar.vue'

const [pruning, voices] = [usePruning(), useVoices()]
const mostBytes = computed(() => Math.max(...voices.usable.map(({ facts }) => facts!.bytes)))
</script>

<template>
  <ul :aria-label="t('Voices')">
    <li v-for="voice in voices.usable" :key="voice.folder" class="row">
      <span class="fill clip" :title="voice.folder">{{ voiceTitle(voice) }}</span>
      <span class="muted number">{{ t('{count} unit | {count} units', { count: voice.facts!.units }) }}</span>
      <span class="muted number format">{{ describeFormat(voice.facts!.format) }}</span>
      <SizeBar class="bytes" :bytes="voice.facts!.bytes" :most-bytes="mostBytes" />
      <button
        class="tool"
        :aria-label="t('Listen to {name}', { name: voice.name })"
        @click="pruning.listenTo(voice.folder)"
      >
        <Ear :size="15" />{{ t('Listen') }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
li {
  gap: 12px;
  height: 34px;
  border-top: 1px solid var(--line);
}
.format {
  width: 96px;
}
li .bytes {
  flex: 0 0 24%;
}
</style>
