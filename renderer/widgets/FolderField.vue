<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { usePicker } from '../app/picker.ts'

const { label } = defineProps<{ label: string }>()
const folder = defineModel<string>({ required: true })

async function choose(): Promise<void> {
  const [chosen] = await usePicker().pick({ kind: 'outputFolder', title: label, defaultPath: folder.value })
  if (chosen) folder.value = chosen
}
</script>

<template>
  <div class="row">
    <input v-model.trim="folder" class="fill" :aria-label="label" :title="folder" spellcheck="false" />
    <button type="button" class="button" @click="choose">{{ t('Choose…') }}</button>
  </div>
</template>
