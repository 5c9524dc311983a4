<script setup lang="ts">
import { t } from '../app/i18n.ts'
import { PRESET_NAMES } from '../keys/keymap.ts'
import CommandButton from '../widgets/CommandButton.vue'
import ModalDialog from '../widgets/ModalDialog.vue'
import { languageChoice, presetChoice, themeChoice } from './choices.ts'
import SettingRow from './SettingRow.vue'
</script>

<template>
  <ModalDialog :title="t('Settings')">
    <div class="settings">
      <SettingRow
        v-model="languageChoice"
        :label="t('Language')"
        :names="{ system: t('System'), en: 'English', ko: '한국어' }"
      />
      <SettingRow
        v-model="themeChoice"
        :label="t('Theme')"
        :names="{ system: t('System'), light: t('Light'), dark: t('Dark') }"
      />
      <SettingRow v-model="presetChoice" :label="t('Key preset')" :names="PRESET_NAMES" />
      <p class="muted">
        {{
          presetChoice === 'praat'
            ? t('Typing on a selected interval edits its label.')
            : t('Letters are commands, and never begin a label.')
        }}
      </p>
    </div>
    <footer class="bar foot">
      <span class="fill muted">{{ t('Settings hold for all your projects.') }}</span>
      <CommandButton command="settings.keys" framed>{{ t('Change keys') }}</CommandButton>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: 100px 372px;
  gap: 18px 0;
  padding: 20px 12px;
}
p {
  grid-column: 2;
  margin-top: -12px;
}
</style>
