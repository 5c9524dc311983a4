<script setup lang="ts">
import { Dices, FolderOpen, Speech, TriangleAlert } from 'lucide-vue-next'
import { computed } from 'vue'
import { t } from '../../app/i18n.ts'
import { legible } from '../../app/jamo.ts'
import { fromServer } from '../../app/server-text.ts'
import CommandButton from '../../widgets/CommandButton.vue'
import EmptyState from '../../widgets/EmptyState.vue'
import { useVoices } from '../voices.ts'
import { usePrompt } from './prompt.ts'
import { useSpeaking } from './speaking.ts'

const EXAMPLE = '오늘은 날씨가 참 좋습니다.'

const [prompt, speaking, voices] = [usePrompt(), useSpeaking(), useVoices()]
const readsKorean = computed(() => voices.chosen?.facts?.readsKorean)

function sayExample(): Promise<void> {
  prompt.put(EXAMPLE)
  return speaking.say()
}
</script>

<template>
  <EmptyState v-if="speaking.isWaiting" :icon="Speech" :title="t('Choosing units…')" />
  <EmptyState
    v-else-if="speaking.problem"
    :icon="TriangleAlert"
    :title="t('This cannot be spoken')"
    role="alert"
  >
    {{ legible(fromServer(speaking.problem)) }}
  </EmptyState>
  <EmptyState v-else :icon="Speech" :title="t('Give the voice something to say')">
    {{
      t(
        readsKorean
          ? 'Type a sentence above. The units that say it show here, with the cost of each join.'
          : 'This voice reads no Korean, so give it phones or a .pho. The units that say them show here, with the cost of each join.',
      )
    }}
    <template #actions>
      <button v-if="readsKorean" class="button" lang="ko" @mousedown.prevent @click="sayExample">
        <Speech :size="15" />{{ EXAMPLE }}
      </button>
      <CommandButton command="speak.any" :icon="Dices" framed>{{
        t('Speak any sentence of the corpus')
      }}</CommandButton>
      <CommandButton command="speak.open" :icon="FolderOpen" framed>{{
        t('Open a .pho or a text')
      }}</CommandButton>
    </template>
  </EmptyState>
</template>
