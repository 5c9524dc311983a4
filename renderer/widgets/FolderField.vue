<script setup lang="ts">
import { shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { usePicker } from '../app/picker.ts'

/** `proposed` stands in while the field is empty. */
const {
  label,
  proposed = '',
  kind = 'outputFolder',
} = defineProps<{ label: string; proposed?: string; kind?: 'outputFolder' | 'outputFile' }>()
const folder = defineModel<string>({ required: true })

async function choose(): Promise<void> {
  const [chosen] = await usePicker().pick({
    kind,
    title: label,
    defaultPath: folder.value || proposed,
  })
  if (chosen) folder.value = chosen
}
</script>

<template>
  <div class="row">
    <input
      v-model.trim="folder"
      class="fill"
      :aria-label="label"
      :title="folder || proposed"
      :placeholder="proposed ? `…/${shortPath(proposed)}` : undefined"
      spellcheck="false"
    />
    <button type="button" class="button" @click="choose">{{ t('Choose…') }}</button>
  </div>
</template>
