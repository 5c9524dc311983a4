<script setup lang="ts">
import { CircleCheck } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import { openInLabel } from '../label/navigation.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import ModalDialog from '../widgets/ModalDialog.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { relinkedText, useLostRecordings } from './lost-recordings.ts'

const SHOWN_WARNINGS = 3

const emit = defineEmits<{ close: [] }>()
const lost = useLostRecordings()

function open(id: number): unknown {
  emit('close')
  return openInLabel(id)
}
</script>

<template>
  <ModalDialog :title="t('Lost recordings')" @close="emit('close')">
    <div class="body column">
      <p v-if="!lost.files" class="muted lead">{{ t('Looking for the recordings…') }}</p>
      <EmptyState
        v-else-if="lost.files.length === 0"
        :icon="CircleCheck"
        :title="t('Every recording is in its place')"
      />
      <template v-else>
        <div class="column lead" role="status">
          <strong>{{ lost.report && relinkedText(lost.report) }} {{ lost.summary }}</strong>
          <p v-for="warning in lost.report?.warnings.slice(0, SHOWN_WARNINGS)" :key="warning" class="warning">
            {{ warning }}
          </p>
          <p class="muted">
            {{
              t(
                'Relink finds recordings in a folder by their content, whatever they are called now. To take a changed recording as it is, import it.',
              )
            }}
          </p>
        </div>
        <VirtualList v-slot="{ item }" :items="lost.files" :label="t('Lost recordings')">
          <button class="list-row" :title="item.file" @click="open(item.id)">
            <span class="clip stem">{{ item.utterance }}</span>
            <span class="fault">{{ item.fault === 'missing' ? t('Missing') : t('Changed') }}</span>
            <span class="fill clip muted path"
              ><bdi>{{ item.file }}</bdi></span
            >
          </button>
        </VirtualList>
      </template>
    </div>
    <footer v-if="lost.summary" class="bar foot">
      <span class="fill muted">{{ t('The labels are kept.') }}</span>
      <CommandButton command="recordings.relink" framed class="primary">{{ t('Relink…') }}</CommandButton>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.body {
  width: 720px;
  max-width: 100%;
  height: 360px;
}
.lead {
  gap: 4px;
  padding: 12px;
}
.stem {
  width: 160px;
  font-weight: 550;
}
.fault {
  width: 64px;
}
/* The end of a path tells more than its start. */
.path {
  direction: rtl;
  text-align: left;
}
</style>
