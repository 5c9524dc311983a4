<script setup lang="ts">
import { FileInput, FileOutput, GitCompareArrows, Users } from 'lucide-vue-next'
import { watch } from 'vue'
import { t } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import AgreementPane from './AgreementPane.vue'
import { useComparing } from './comparing.ts'
import MergePane from './MergePane.vue'
import { useMerging } from './merging.ts'
import { useTeam } from './team.ts'

const [team, merging, comparing, writes] = [useTeam(), useMerging(), useComparing(), useWrites()]

watch(() => writes.version, team.loadAuthors, { immediate: true })
</script>

<template>
  <div class="bar">
    <div class="row parts" role="group" :aria-label="t('Team')">
      <button class="tool" :aria-pressed="team.part === 'corrections'" @click="team.part = 'corrections'">
        {{ t('Corrections') }}
      </button>
      <button class="tool" :aria-pressed="team.part === 'agreement'" @click="team.part = 'agreement'">
        {{ t('Agreement') }}
      </button>
    </div>
    <span class="fill" />
    <template v-if="team.part === 'corrections'">
      <select
        v-if="team.authors.length > 1"
        v-model="team.author"
        :aria-label="t('Whose corrections to export')"
      >
        <option value="">{{ t("Everyone's") }}</option>
        <option v-for="author in team.authors" :key="author">{{ author }}</option>
      </select>
      <CommandButton command="team.export" :icon="FileOutput" framed>{{
        t('Export corrections…')
      }}</CommandButton>
      <CommandButton command="team.merge" :icon="FileInput" framed>{{ t('Merge a file…') }}</CommandButton>
    </template>
    <template v-else>
      <span class="muted">{{ t('Compare with') }}</span>
      <CommandButton command="team.compareImported" framed>{{ t("The machine's labels") }}</CommandButton>
      <CommandButton command="team.compare" framed>{{ t('A project or label folder…') }}</CommandButton>
    </template>
  </div>
  <template v-if="team.part === 'corrections'">
    <MergePane v-if="merging.preview" />
    <EmptyState v-else :icon="Users" :title="t('Share the work')">
      {{
        t(
          'Each person works in a copy of the project, or imports the same files. They export their corrections to one small file, and you merge it here. Where you both changed the same thing, you see the two side by side and choose.',
        )
      }}
    </EmptyState>
  </template>
  <AgreementPane v-else-if="comparing.agreement" />
  <EmptyState v-else :icon="GitCompareArrows" :title="t('Measure agreement')">
    {{
      t(
        "See how near this project's boundaries and break levels are to those of another annotator or aligner, or to the labels as they were imported. Every figure leads to its places.",
      )
    }}
  </EmptyState>
</template>

<style scoped>
.parts {
  gap: 2px;
}
.parts button {
  padding: 0 10px;
}
</style>
