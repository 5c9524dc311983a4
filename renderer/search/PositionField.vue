<script setup lang="ts">
import { computed } from 'vue'
import type { PhoneKind } from '../../common/api/search.ts'
import { t } from '../app/i18n.ts'
import { ofKind, type Position } from './form.ts'
import NamedChoice from './NamedChoice.vue'
import { KIND_NAMES } from './names.ts'

const position = defineModel<Position>({ required: true })
defineProps<{ label: string; isMain?: boolean }>()

const hasSymbols = computed(() => position.value.symbols.trim() !== '')
const names = computed(() => (hasSymbols.value ? { typed: 'one of' as const, ...KIND_NAMES } : KIND_NAMES))
const kind = computed({
  get: () => (hasSymbols.value ? 'typed' : position.value.kind),
  set: (chosen) => (position.value = ofKind(chosen as PhoneKind)),
})
const symbols = computed({
  get: () => position.value.symbols,
  set: (typed) => (position.value = { kind: 'anything', symbols: typed }),
})
</script>

<template>
  <span :class="{ muted: !isMain }">{{ label }}</span>
  <NamedChoice v-model="kind" :names="names" :label="t('{position}: class', { position: label })" />
  <input
    v-model="symbols"
    spellcheck="false"
    :placeholder="t('symbols')"
    :aria-label="t('{position}: symbols', { position: label })"
    :title="t('One symbol, or several with spaces between them')"
    :data-search-field="isMain || undefined"
  />
</template>
