<script setup lang="ts">
import { CircleCheck, GitMerge, X } from 'lucide-vue-next'
import { computed, nextTick, watch } from 'vue'
import type { CorrectionKind } from '../../common/api/team.ts'
import { formatCount, formatMoment, shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import EmptyState from '../widgets/EmptyState.vue'
import ConflictList from './ConflictList.vue'
import { KIND_NAMES } from './describe.ts'
import { useMerging } from './merging.ts'
import NameList from './NameList.vue'

/** A row that is scrolled to appears within this many frames. */
const ROW_FRAMES = 5

const [merging, jobs] = [useMerging(), useJobs()]
const preview = computed(() => merging.preview!)
const taken = computed(() => Object.entries(preview.value.taken) as [CorrectionKind, number][])
const undecided = computed(() => preview.value.conflicts.length - merging.chosenCount)
const fitsNothing = computed(
  () => preview.value.missing.length + preview.value.otherAudio.length === preview.value.utterances,
)

watch(
  () => merging.isStale && !jobs.running,
  (isDue) => isDue && merging.load(),
  { immediate: true },
)
watch(
  () => merging.file,
  async () => {
    await nextTick()
    const row = () =>
      document.querySelector<HTMLElement>(`li[data-index="${merging.currentIndex}"] [data-side]`)
    for (let frame = 0; frame < ROW_FRAMES && !row(); frame++) await new Promise(requestAnimationFrame)
    row()?.focus({ preventScroll: true })
  },
  { immediate: true },
)
</script>

<template>
  <header class="column">
    <div class="row">
      <h2 class="clip" :title="merging.file">{{ shortPath(merging.file) }}</h2>
      <span class="fill clip muted">
        {{ preview.authors.join(', ') }} · {{ formatMoment(preview.exportedAt) }} ·
        {{ t('{count} utterance | {count} utterances', { count: preview.utterances }) }}
      </span>
      <button class="tool" :aria-label="t('Close the file')" @click="merging.close"><X :size="15" /></button>
    </div>
    <div v-if="taken.length > 0" class="row taken">
      <span class="muted">{{ t('Comes in without conflict:') }}</span>
      <span v-for="[kind, count] in taken" :key="kind" class="count">
        {{ t(KIND_NAMES[kind]) }} <b>{{ formatCount(count) }}</b>
      </span>
    </div>
    <NameList :title="t('Left out, as this project lacks them')" :names="preview.missing" />
    <NameList :title="t('Left out, as they were corrected on other audio')" :names="preview.otherAudio" />
    <NameList
      :title="t('Chosen diphones that lapse, as the merged labels differ')"
      :names="preview.lapsed.map(({ utterance, diphone }) => `${utterance} (${diphone})`)"
    />
  </header>
  <template v-if="preview.conflicts.length > 0">
    <div class="bar">
      <h2>{{ t('{count} conflict | {count} conflicts', { count: preview.conflicts.length }) }}</h2>
      <span class="fill clip muted keys">
        <kbd>←</kbd> {{ t('Ours') }} <kbd>→</kbd> {{ t('Theirs') }} <kbd>1</kbd><kbd>2</kbd>
        {{ t('Hear it') }}
        <span class="machine">{{ t("Dashed: the machine's place") }}</span>
      </span>
      <button class="button" :disabled="undecided === 0" @click="merging.chooseRest('ours')">
        {{ t('Ours for the rest') }}
      </button>
      <button class="button" :disabled="undecided === 0" @click="merging.chooseRest('theirs')">
        {{ t('Theirs for the rest') }}
      </button>
      <button class="button" :disabled="merging.chosenCount === 0" @click="merging.clearChoices">
        {{ t('Clear the choices') }}
      </button>
    </div>
    <ConflictList :key="merging.file" :conflicts="preview.conflicts" />
  </template>
  <EmptyState v-else-if="merging.hasWork" :icon="GitMerge" :title="t('No conflicts')">
    {{ t('Nothing in this file goes against a decision made here.') }}
  </EmptyState>
  <EmptyState v-else :icon="fitsNothing ? GitMerge : CircleCheck" :title="t('Nothing to merge')">
    {{
      t(
        fitsNothing
          ? 'This file was made for other recordings.'
          : 'All that this file can bring is in the project.',
      )
    }}
  </EmptyState>
  <div v-if="merging.hasWork || undecided > 0" class="bar foot">
    <span class="fill muted" role="status">
      <template v-if="undecided > 0">
        {{
          t('{count} undecided. There ours stays, and the conflict comes up again next time.', {
            count: undecided,
          })
        }}
      </template>
    </span>
    <button
      class="button primary"
      :disabled="!merging.hasWork || merging.isStale || !!jobs.running"
      @click="merging.merge"
    >
      <GitMerge :size="15" />{{ t('Merge') }}
    </button>
  </div>
</template>

<style scoped>
header {
  flex: none;
  gap: 6px;
  padding: 8px 12px 10px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}
.taken {
  flex-wrap: wrap;
  gap: 6px;
}
.count {
  padding: 1px 8px;
  border-radius: 10px;
  background: var(--good-soft);
}
.keys kbd {
  margin-left: 8px;
}
.machine {
  margin-left: 16px;
}
</style>
