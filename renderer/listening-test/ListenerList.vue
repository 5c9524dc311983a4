<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next'
import { ref } from 'vue'
import type { ListeningTest } from '../../common/api/listening-test.ts'
import { TEST_LIMITS } from '../../common/listening-test.ts'
import { formatShare } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import WarningList from '../widgets/WarningList.vue'
import { useListeningTests } from './tests.ts'

const { test } = defineProps<{ test: ListeningTest }>()
const [tests, name] = [useListeningTests(), ref('')]

async function start(): Promise<void> {
  if (!name.value.trim()) return
  await tests.join(test.id, name.value)
  name.value = ''
}
</script>

<template>
  <div class="listeners column">
    <form class="row" @submit.prevent="start">
      <input
        v-model="name"
        class="fill"
        :aria-label="t('Name of the listener')"
        :placeholder="t('Name of the listener')"
        :maxlength="TEST_LIMITS.nameLength"
      />
      <button class="button primary" :disabled="!name.trim()">{{ t('Start listening') }}</button>
    </form>
    <p class="muted">
      {{ t('Each listener hears the sentences in an order of their own, and is never told the voice.') }}
    </p>
    <ul v-if="test.listeners.length > 0" :aria-label="t('Listeners')">
      <li v-for="listener in test.listeners" :key="listener.id" class="row">
        <span class="fill clip">{{ listener.name }}</span>
        <progress :value="listener.answered" :max="test.trials" :aria-label="t('Answered')" />
        <span class="number muted">{{ formatShare(listener.answered, test.trials) }}</span>
        <span v-if="listener.answered === test.trials" class="state done">{{ t('Finished') }}</span>
        <button v-else class="button state" @click="tests.join(test.id, listener.name)">
          {{ t('Resume') }}
        </button>
        <button
          class="tool"
          :aria-label="t('Delete the answers of {name}', { name: listener.name })"
          :title="t('Delete the answers of {name}', { name: listener.name })"
          @click="tests.askToRemove(listener)"
        >
          <Trash2 :size="14" />
        </button>
      </li>
    </ul>
    <WarningList :warnings="test.warnings" />
  </div>
</template>

<style scoped>
.listeners {
  gap: 12px;
  max-width: 720px;
  padding: 20px 24px;
}
li {
  height: 40px;
  border-top: 1px solid var(--line);
}
progress {
  width: 180px;
}
.number,
.state {
  width: 84px;
  text-align: center;
}
.done {
  color: var(--good);
  font-weight: 600;
}
</style>
