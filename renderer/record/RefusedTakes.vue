<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { usePrompter } from './prompter.ts'

const prompter = usePrompter()

function download({ promptId, wav }: (typeof prompter.refused)[number]): void {
  const href = URL.createObjectURL(new Blob([wav], { type: 'audio/wav' }))
  Object.assign(document.createElement('a'), { href, download: `prompt-${promptId}.wav` }).click()
}
</script>

<template>
  <div v-for="(take, at) in prompter.refused" :key="at" class="refused row" role="alert">
    <span class="fill">
      <strong>{{ t('A take could not be stored. It is kept while this window is open.') }}</strong>
      {{ fromServer(take.reason) }}
    </span>
    <button class="button" @click="prompter.storeAgain(take)">{{ t('Store it again') }}</button>
    <button class="button" @click="download(take)">{{ t('Save it as a file') }}</button>
    <button class="button" @click="prompter.discard(take)">{{ t('Discard it') }}</button>
  </div>
</template>

<style scoped>
.refused {
  padding: 8px 12px;
  background: var(--bad-soft);
  overflow-wrap: anywhere;
}
</style>
