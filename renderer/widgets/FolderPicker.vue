<script setup lang="ts">
import { ArrowUp, AudioLines, File, Folder, House } from 'lucide-vue-next'
import type { PickRequest } from '../../common/bridge.ts'
import { t } from '../app/i18n.ts'
import { fromServer } from '../app/server-text.ts'
import { useFolderBrowser } from './folder-browser.ts'
import ModalDialog from './ModalDialog.vue'
import VirtualList from './VirtualList.vue'

const ICONS = { folder: Folder, project: AudioLines, file: File }

const { request } = defineProps<{ request: PickRequest }>()
const emit = defineEmits<{ answer: [paths: string[]] }>()

const { listing, typedPath, name, ticked, problem, takesMany, takesName, action, goTo, activate, confirm } =
  useFolderBrowser(request, (paths) => emit('answer', paths))
</script>

<template>
  <ModalDialog :title="request.title" @close="emit('answer', [])">
    <div class="picker column">
      <form class="bar" @submit.prevent="goTo(typedPath)">
        <button
          type="button"
          class="tool"
          :aria-label="t('Parent folder')"
          :disabled="!listing?.parent"
          @click="goTo(listing!.parent!)"
        >
          <ArrowUp :size="15" />
        </button>
        <button type="button" class="tool" :aria-label="t('Home folder')" @click="goTo('~')">
          <House :size="15" />
        </button>
        <input v-model="typedPath" class="fill" :aria-label="t('Folder')" spellcheck="false" autofocus />
      </form>
      <p v-if="problem" class="warning" role="alert">{{ fromServer(problem) }}</p>
      <VirtualList
        :key="listing?.folder"
        v-slot="{ item }"
        :items="listing?.entries ?? []"
        :label="t('Contents')"
      >
        <div class="list-row">
          <input
            v-if="takesMany"
            v-model="ticked"
            type="checkbox"
            :value="item.path"
            :aria-label="t('Select {name}', { name: item.name })"
          />
          <button
            class="list-row entry fill"
            :disabled="item.kind === 'file' && !takesMany && request.kind !== 'file'"
            @click="activate(item)"
          >
            <component :is="ICONS[item.kind]" :size="15" class="muted" />
            <span class="clip">{{ item.name }}</span>
            <span v-if="item.kind === 'project'" class="muted">{{ t('Madi project') }}</span>
          </button>
        </div>
      </VirtualList>
      <form class="bar foot" @submit.prevent="confirm">
        <label v-if="takesName" class="row fill">
          {{ t('Name') }} <input v-model.trim="name" class="fill" spellcheck="false" />
        </label>
        <span v-else class="fill muted">{{
          takesMany ? t('Tick files or folders, or take this folder whole.') : ''
        }}</span>
        <button type="button" class="button" @click="emit('answer', [])">{{ t('Cancel') }}</button>
        <button
          class="button primary"
          :disabled="!listing || (!name && ['file', 'outputFile'].includes(request.kind))"
        >
          {{ action }}
        </button>
      </form>
    </div>
  </ModalDialog>
</template>

<style scoped>
.picker {
  width: 660px;
  height: min(500px, 75vh);
}
.entry {
  padding: 0;
}
.warning {
  margin: 8px 12px;
}
</style>
