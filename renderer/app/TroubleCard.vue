<script setup lang="ts">
import { computed } from 'vue'
import { call } from './api.ts'
import { bridge } from './bridge.ts'
import { trouble } from './connection.ts'
import { t } from './i18n.ts'
import { fromServer } from './server-text.ts'
import { useStudio } from './studio.ts'
import { useWrites } from './writes.ts'

const [studio, writes] = [useStudio(), useWrites()]

const remedy = computed(() => {
  const obstacle = trouble.value?.obstacle
  if (obstacle === 'token')
    return t('Open the new address in another tab, and keep this one open: it will carry on by itself.')
  if (obstacle !== 'connection' || bridge) return ''
  // On any other port, this page could not reach it.
  return t('If it has stopped, run “{command}” and open the address that it prints in another tab.', {
    command: `madi serve --port ${location.port}`,
  })
})
</script>

<template>
  <section v-if="trouble" class="column" role="alert" :aria-label="t('Changes cannot be saved')">
    <strong>{{
      trouble.obstacle === 'token' ? t('Madi has been restarted.') : fromServer(trouble.message)
    }}</strong>
    <span v-if="remedy">{{ remedy }}</span>
    <span v-if="writes.pending > 0">
      {{
        t(
          '{count} change is not saved yet. Keep this window open, and it will be saved as soon as it can be. | {count} changes are not saved yet. Keep this window open, and they will be saved as soon as they can be.',
          { count: writes.pending },
        )
      }}
    </span>
    <button
      v-if="trouble.obstacle === 'closed'"
      class="button"
      @click="call('studio/open', { folder: studio.project!.folder })"
    >
      {{ t('Open it again') }}
    </button>
  </section>
</template>

<style scoped>
button {
  align-self: start;
}
</style>
