<script setup lang="ts">
import { FileMinus, FilePlus } from 'lucide-vue-next'
import { shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import { useVoiceFiles } from './voice-files.ts'

const files = useVoiceFiles()
</script>

<template>
  <div class="row">
    <select
      v-model="files.chosen"
      class="fill"
      :aria-label="t('MBROLA voice')"
      :title="files.chosen"
      :disabled="!files.chosen"
    >
      <option v-if="!files.chosen" :value="undefined">{{ t('No MBROLA voice yet') }}</option>
      <option v-for="file in files.all" :key="file" :value="file">
        {{ file === files.own?.file ? t("This project's MBROLA voice") : shortPath(file) }}
      </option>
    </select>
    <CommandButton command="mbrola.add" :icon="FilePlus" type="button" />
    <CommandButton command="mbrola.forget" :icon="FileMinus" type="button" />
  </div>
</template>

<style scoped>
.row {
  gap: 4px;
}
</style>
