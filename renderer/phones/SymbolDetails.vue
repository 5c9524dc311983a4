<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next'
import { computed } from 'vue'
import { classOf, detailsOf, PHONE_CLASSES, PHONE_LISTS } from '../../common/phone-set.ts'
import type { PhoneClass, PhoneList, PhoneSet } from '../../common/phone-set.ts'
import { t, type Message } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { CLASS_NAMES } from './class-names.ts'
import InstanceButton from './InstanceButton.vue'
import ListField from './ListField.vue'
import { usePhones } from './phones.ts'
import { typedSymbols, typedWords } from './typed-symbols.ts'

const FIELDS: Record<PhoneList, { label: Message; hint: Message }> = {
  aliases: {
    label: 'Aliases',
    hint: 'Other spellings, with spaces between. They count as known labels of this class.',
  },
  features: { label: 'Features', hint: 'Any words, such as: voiced bilabial' },
  similar: {
    label: 'Similar contexts',
    hint: 'Symbols that can stand in for this one beside a unit, best first.',
  },
}

const { phoneSet, symbol } = defineProps<{ phoneSet: PhoneSet; symbol: string }>()

const phones = usePhones()
const details = computed(() => detailsOf(phoneSet, symbol))

const setClass = (phoneClass: PhoneClass) => phones.edit({ type: 'setClass', symbol, phoneClass })

function setList(list: PhoneList, text: string): Promise<unknown> {
  const values = list === 'features' ? typedWords(text) : typedSymbols(phoneSet, text)
  return phones.edit({ type: 'setList', symbol, list, values })
}
</script>

<template>
  <div class="column details">
    <div class="row">
      <h2 class="fill clip">{{ legible(symbol) }}</h2>
      <InstanceButton :label="symbol" />
    </div>
    <label class="column class">
      <span class="heading">{{ t('Class') }}</span>
      <select
        :value="classOf(phoneSet, symbol)"
        @change="setClass(($event.target as HTMLSelectElement).value as PhoneClass)"
      >
        <option v-for="name in PHONE_CLASSES" :key="name" :value="name">{{ t(CLASS_NAMES[name]) }}</option>
      </select>
    </label>
    <ListField
      v-for="list in PHONE_LISTS"
      :key="list"
      :label="t(FIELDS[list].label)"
      :hint="t(FIELDS[list].hint)"
      :text="legible(details[list].join(' '))"
      :store="(text) => setList(list, text)"
    />
    <button class="button" @click="phones.edit({ type: 'remove', symbol })">
      <Trash2 :size="14" />{{ t('Remove from the set') }}
    </button>
    <div>
      <div v-for="alias in details.aliases" :key="alias" class="row">
        <span class="fill clip muted">{{ legible(alias) }}</span>
        <InstanceButton :label="alias" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.details {
  gap: 14px;
  padding: 12px 14px;
}
h2 {
  font-size: 22px;
}
.class {
  gap: 4px;
}
.button {
  align-self: flex-start;
}
</style>
