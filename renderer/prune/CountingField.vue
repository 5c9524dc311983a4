<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { usePicker } from '../app/picker.ts'
import { isSelectionUsual } from '../listen/speak/settings.ts'
import { useChoices } from './choices.ts'

const choices = useChoices()

async function choose(): Promise<void> {
  const [file] = await usePicker().pick({ kind: 'file', title: t('Count selections on a text') })
  if (file) choices.textFile = file
}
</script>

<template>
  <div class="row">
    <output class="fill clip" :aria-label="t('Count selections on')" :title="choices.textFile">{{
      choices.textFile ? shortPath(choices.textFile) : t('The corpus itself')
    }}</output>
    <span v-if="!isSelectionUsual()" class="muted clip">{{ t("with Listen's weights") }}</span>
    <button
      v-if="choices.textFile"
      type="button"
      class="tool"
      :aria-label="t('Count on the corpus itself')"
      :title="t('Count on the corpus itself')"
      @click="choices.textFile = ''"
    >
      <X :size="15" />
    </button>
    <button
      type="button"
      class="button"
      :title="t('Korean text or phone strings, a sentence a line, like what the voice will have to say.')"
      @click="choose"
    >
      {{ t('Text file…') }}
    </button>
  </div>
</template>
