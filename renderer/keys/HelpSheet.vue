<script setup lang="ts">
import { computed } from 'vue'
import { COMMANDS, COMMAND_IDS, inGroups } from '../app/commands.ts'
import { t } from '../app/i18n.ts'
import { GESTURES } from '../editor/gestures/list.ts'
import CommandButton from '../widgets/CommandButton.vue'
import ModalDialog from '../widgets/ModalDialog.vue'
import { keymap } from './bindings.ts'
import KeyCap from './KeyCap.vue'
import KeysFooter from './KeysFooter.vue'
import PresetSelect from './PresetSelect.vue'

const groups = computed(() => inGroups(COMMAND_IDS.filter((id) => keymap.value[id].length > 0)))
</script>

<template>
  <ModalDialog :title="t('Keys and gestures')">
    <div class="scroller" role="group" :aria-label="t('Keys')" tabindex="0" autofocus>
      <div class="sheet">
        <section v-for="{ group, ids } in groups" :key="group">
          <h3>{{ t(group) }}</h3>
          <p v-for="id in ids" :key="id" class="row">
            <span class="fill">{{ t(COMMANDS[id].title) }}</span>
            <KeyCap v-for="chord in keymap[id]" :key="chord" :chord="chord" />
          </p>
        </section>
        <section>
          <h3>{{ t('Mouse') }}</h3>
          <p v-for="{ title, gesture } in GESTURES" :key="title" class="row gesture">
            <span>{{ t(title) }}</span>
            <span class="fill muted">{{ t(gesture) }}</span>
          </p>
        </section>
      </div>
    </div>
    <KeysFooter>
      <PresetSelect />
      <CommandButton command="settings.keys" framed>{{ t('Change keys') }}</CommandButton>
    </KeysFooter>
  </ModalDialog>
</template>

<style scoped>
.scroller {
  width: 1200px;
  max-width: 100%;
  overflow-y: auto;
}
.sheet {
  padding: 14px 20px 4px;
  columns: 340px;
  column-gap: 32px;
}
section {
  padding-bottom: 12px;
  break-inside: avoid;
}
p {
  gap: 4px;
  min-height: 22px;
}
.gesture {
  align-items: baseline;
  gap: 12px;
  padding: 2px 0;
}
.gesture span:first-child {
  max-width: 55%;
}
.gesture .muted {
  text-align: right;
}
</style>
