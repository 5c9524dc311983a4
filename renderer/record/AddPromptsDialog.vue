<script setup lang="ts">
import { ref } from 'vue'
import { messageOf } from '../../common/errors.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import TextSourceField from '../widgets/TextSourceField.vue'
import { addPrompts } from './add-prompts.ts'
import { showInRecord } from './views.ts'

const emit = defineEmits<{ close: [] }>()
const text = ref('')
const file = ref<string | null>(null)
const fault = ref('')

async function add(): Promise<void> {
  try {
    const source = file.value ? { file: file.value } : { text: text.value }
    const { texts, notes } = await call('prompts/read', { source })
    showInRecord('record')
    await addPrompts(
      texts.map((text) => ({ text })),
      notes,
    )
    emit('close')
  } catch (error) {
    fault.value = fromServer(messageOf(error))
  }
}
</script>

<template>
  <ModalDialog :title="t('Add prompts')" @close="emit('close')">
    <form class="column" @submit.prevent="add">
      <TextSourceField
        v-model:text="text"
        v-model:file="file"
        :label="t('Prompts')"
        :placeholder="t('A prompt on each line')"
        @submit="add"
      >
        <span class="fill" />
        <button class="button primary" :disabled="!file && !text.trim()">{{ t('Add to the list') }}</button>
      </TextSourceField>
      <p v-if="fault" class="warning" role="alert">{{ fault }}</p>
    </form>
  </ModalDialog>
</template>

<style scoped>
form {
  gap: 8px;
  width: 560px;
  padding: 12px;
}
</style>
