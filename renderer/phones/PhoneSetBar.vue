<script setup lang="ts">
import { Plus } from 'lucide-vue-next'
import { ref } from 'vue'
import type { PhoneSetState } from '../../common/api/phones.ts'
import { DRAFTED, symbolsOf } from '../../common/phone-set.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { usePhones } from './phones.ts'
import { typedSymbols } from './typed-symbols.ts'

const { state } = defineProps<{ state: PhoneSetState }>()

const phones = usePhones()
const typed = ref('')
const source = ref<string | null>(DRAFTED)

async function add(): Promise<void> {
  const symbols = typedSymbols(state.phoneSet, typed.value)
  const saving = phones.edit({ type: 'add', symbols: symbols.length > 0 ? symbols : [''] })
  typed.value = ''
  phones.selected = symbols[0]!
  await saving
}

async function replace(): Promise<void> {
  await phones.startFrom(source.value)
  useNotices().tell(t('The phone set was replaced. Undo brings the old one back.'))
}
</script>

<template>
  <div class="bar">
    <h2>{{ state.phoneSet.name === DRAFTED ? t('Drafted from the corpus') : state.phoneSet.name }}</h2>
    <span class="fill muted clip">
      {{ t('{count} symbol | {count} symbols', { count: symbolsOf(state.phoneSet).length }) }} ·
      {{ state.isStored ? t('kept in the project') : t('follows the labels') }}
    </span>
    <form class="row" @submit.prevent="add">
      <input
        v-model="typed"
        spellcheck="false"
        :placeholder="t('New symbols, with spaces between')"
        :aria-label="t('New symbols, with spaces between')"
      />
      <button class="button"><Plus :size="14" />{{ t('Add') }}</button>
    </form>
    <span class="divider" />
    <label class="row">
      <span class="muted">{{ t('Start from') }}</span>
      <select v-model="source">
        <option :value="DRAFTED">{{ t('Every label of the corpus') }}</option>
        <option :value="null">{{ t('The imported labels, automatically') }}</option>
        <option v-for="name in state.builtInNames" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
    <button class="button" @click="replace">{{ t('Replace the set') }}</button>
  </div>
</template>

<style scoped>
.bar {
  height: 40px;
  white-space: nowrap;
}
input {
  width: 230px;
}
</style>
