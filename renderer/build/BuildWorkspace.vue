<script setup lang="ts">
import { Download, Hammer } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import type { ExportFormat } from '../../common/api/export-formats.ts'
import { counted } from '../../common/numbers.ts'
import { formatCount } from '../app/format.ts'
import { useJobs } from '../app/jobs.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import EmptyState from '../widgets/EmptyState.vue'
import FolderField from '../widgets/FolderField.vue'
import { useBuilding } from './building.ts'
import BuildReportView from './BuildReportView.vue'

const FORMATS: Record<ExportFormat, [name: string, detail: string]> = {
  textgrid: ['TextGrid', 'every tier, for Praat'],
  htk: ['HTK', 'a .lab for each utterance'],
  mlf: ['HTK MLF', 'one file for the corpus'],
  xlabel: ['xlabel', 'phones, for Festvox'],
  pho: ['MBROLA .pho', 'durations and pitch'],
  kr1: ['kr1 diphones', 'rows with .d16 audio'],
  pitchmarks: ['Festival pitch marks', 'glottal closures, as .pm files'],
}

const [building, corpus, jobs, studio, writes] = [
  useBuilding(),
  useCorpus(),
  useJobs(),
  useStudio(),
  useWrites(),
]
const canStart = computed(() => !jobs.running && corpus.totals.phones > 0)
watch(() => writes.version, building.load, { immediate: true })
</script>

<template>
  <div class="fill panes">
    <aside class="side">
      <form class="column" aria-label="Build the voice" @submit.prevent="building.build">
        <h2>Build the voice</h2>
        <div class="inputs">
          <button type="button" class="list-row" @click="studio.workspace = 'Corpus'">
            <span class="fill muted">Corpus</span>{{ counted(corpus.totals.phones, 'phone') }}
          </button>
          <button type="button" class="list-row" @click="studio.workspace = 'Label'">
            <span class="fill muted">Marked done</span>
            {{ formatCount(corpus.totals.byStatus.done?.length ?? 0) }} of
            {{ counted(corpus.rows.length, 'utterance') }}
          </button>
          <button v-if="building.breaks" type="button" class="list-row" @click="studio.workspace = 'Breaks'">
            <span class="fill muted">Pause thresholds</span>
            {{ building.breaks.thresholdsMs.join(' and ') }} ms{{
              building.breaks.isProposed ? ', proposed' : ''
            }}
          </button>
        </div>
        <FolderField v-model="building.voiceFolder" label="Voice folder" />
        <button class="button primary" :disabled="!canStart || !building.voiceFolder">
          <Hammer :size="15" />Build voice
        </button>
      </form>
      <form class="column" aria-label="Export labels" @submit.prevent="building.exportLabels">
        <h2>Export labels</h2>
        <div role="radiogroup" aria-label="Format" class="inputs">
          <label v-for="([name, detail], format) in FORMATS" :key="format" class="list-row">
            <input v-model="building.format" type="radio" name="format" :value="format" />
            <span class="fill">{{ name }}</span>
            <span class="muted">{{ detail }}</span>
          </label>
        </div>
        <FolderField v-model="building.exportFolder" label="Export folder" />
        <button class="button" :disabled="!canStart || !building.exportFolder">
          <Download :size="15" />Export
        </button>
        <template v-if="building.exported">
          <p class="written" role="status">
            Wrote {{ counted(building.exported.files, 'file') }} in {{ building.exported.folder }}
          </p>
          <p v-for="warning in building.exported.warnings" :key="warning" class="warning">{{ warning }}</p>
        </template>
      </form>
    </aside>
    <BuildReportView v-if="building.last" :build="building.last" />
    <EmptyState v-else-if="building.breaks" :icon="Hammer" title="No voice has been built yet">
      A build writes the unit database, a .pho file for each utterance and the diphone labels with their
      audio.
      {{
        corpus.totals.phones > 0
          ? 'You can go on editing while it runs.'
          : 'First import recordings with phone labels.'
      }}
    </EmptyState>
  </div>
</template>

<style scoped>
aside.side {
  width: clamp(380px, 24vw, 440px);
  overflow-y: auto;
}
form {
  gap: 10px;
  padding: 14px 16px 18px;
}
form + form {
  border-top: 1px solid var(--line);
}
.inputs {
  margin: -2px -16px;
}
.list-row {
  padding: 0 16px;
}
input[type='radio'] {
  margin: 0;
}
.written {
  color: var(--good);
  overflow-wrap: anywhere;
}
</style>
