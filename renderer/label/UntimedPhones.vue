<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import { useEditor } from '../editor/editor.ts'
import CommandButton from '../widgets/CommandButton.vue'

const SHOWN_PHONES = 200

const editor = useEditor()
</script>

<template>
  <div v-if="editor.untimedPhones.length > 0" class="bar untimed">
    <strong>{{
      t('{count} phone without times | {count} phones without times', { count: editor.untimedPhones.length })
    }}</strong>
    <span class="fill clip">{{ legible(editor.untimedPhones.slice(0, SHOWN_PHONES).join(' ')) }}</span>
    <CommandButton command="utterance.layOutPhones" framed>{{ t('Lay out evenly') }}</CommandButton>
    <CommandButton command="align.corpus" framed>{{ t('Align the corpus…') }}</CommandButton>
  </div>
</template>

<style scoped>
.untimed {
  background: var(--hand-soft);
}
strong {
  font-weight: 600;
  white-space: nowrap;
}
</style>
