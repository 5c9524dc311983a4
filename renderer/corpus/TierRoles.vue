<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import type { TierLayout, TierRole } from '../../common/api/import.ts'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useJobs } from '../app/jobs.ts'
import FileGroup from './FileGroup.vue'
import { importAgain } from './importing.ts'
import { choicesOf, recast, type Cast } from './tier-cast.ts'

const ROLE_TITLES = { phones: 'Phones', words: 'Words', breaks: 'Break levels' } as const

const { layout } = defineProps<{ layout: TierLayout }>()
const jobs = useJobs()
const cast = ref<Cast>([])
watchEffect(() => (cast.value = layout.tiers.map(({ role }) => role)))
const isChanged = computed(() => layout.tiers.some(({ role }, at) => role !== cast.value[at]))

function onChange(position: number, event: Event): void {
  const role = (event.target as HTMLSelectElement).value as TierRole | ''
  cast.value = recast(cast.value, position, role || null)
}
</script>

<template>
  <form class="column" @submit.prevent="importAgain(layout.files, { tiers: choicesOf(cast) })">
    <FileGroup :files="layout.files" />
    <label v-for="(tier, position) in layout.tiers" :key="position" class="tier">
      <span class="clip" translate="no" :title="tier.name">{{ tier.name }}</span>
      <span class="clip muted" translate="no">{{ legible(tier.example.join(' · ')) }}</span>
      <select
        :value="cast[position] ?? ''"
        :class="{ muted: !cast[position] }"
        @change="onChange(position, $event)"
      >
        <template v-for="(title, role) in ROLE_TITLES" :key="role">
          <option v-if="tier.kind === 'interval' || role === 'breaks'" :value="role">{{ t(title) }}</option>
        </template>
        <option value="">{{ t('Keep as it is') }}</option>
      </select>
    </label>
    <div v-if="isChanged" class="row">
      <span class="fill muted">{{ t('Corrected tiers stay as they are.') }}</span>
      <button class="button primary" :disabled="!!jobs.running">{{ t('Import with these roles') }}</button>
    </div>
  </form>
</template>

<style scoped>
form {
  gap: 4px;
}

.tier {
  display: grid;
  grid-template-columns: 96px 1fr 124px;
  gap: 8px;
  align-items: center;
}
</style>
