<script setup lang="ts">
import { Download, Hammer } from 'lucide-vue-next'
import type { ExportFormat } from '../../common/api/export-formats.ts'
import NeedsLabels from '../align/NeedsLabels.vue'
import { formatCount } from '../app/format.ts'
import { t, type Message } from '../app/i18n.ts'
import { useStudio } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import FolderField from '../widgets/FolderField.vue'
import { useBuilding } from './building.ts'
import BuildReportView from './BuildReportView.vue'
import { showInBuild } from './views.ts'

const FORMATS: Record<ExportFormat, [name: string, detail: Message]> = {
  textgrid: ['TextGrid', 'every tier, for Praat'],
  htk: ['HTK', 'a .lab for each utterance'],
  mlf: ['HTK MLF', 'one file for the corpus'],
  xlabel: ['xlabel', 'phones, for Festvox'],
  ctm: ['CTM', 'phones and words, for Kaldi'],
  audacity: ['Audacity', 'label tracks of phones and words'],
  csv: ['CSV', 'every tier, for a spreadsheet'],
  pho: ['MBROLA .pho', 'durations and pitch'],
  kr1: ['kr1', 'diphone rows with .d16 audio'],
  mbrolator: ['MBROLATOR', 'a diphone voice, ready to build'],
  hts: ['HTS', 'full-context labels and questions'],
  pitchmarks: ['Festival .pm', 'pitch marks at the closures'],
}

const [building, corpus, studio] = [useBuilding(), useCorpus(), useStudio()]
</script>

<template>
  <div class="fill panes">
    <aside class="side">
      <form class="column" :aria-label="t('Build the voice')" @submit.prevent="building.build">
        <h2>{{ t('Build the voice') }}</h2>
        <div class="inputs">
          <button type="button" class="list-row" @click="studio.workspace = 'Corpus'">
            <span class="fill muted">{{ t('Corpus') }}</span>{{
              t('{count} phone | {count} phones', { count: corpus.totals.phones })
            }}
          </button>
          <button type="button" class="list-row" @click="studio.workspace = 'Label'">
            <span class="fill muted">{{ t('Marked done') }}</span>
            {{
              t('{done} of {count} utterance | {done} of {count} utterances', {
                done: formatCount(corpus.totals.byStatus.done?.length ?? 0),
                count: corpus.rows.length,
              })
            }}
          </button>
          <button v-if="building.breaks" type="button" class="list-row" @click="studio.workspace = 'Breaks'">
            <span class="fill muted">{{ t('Pause thresholds') }}</span>
            {{
              t(building.breaks.isProposed ? '{short} and {long} ms, proposed' : '{short} and {long} ms', {
                short: building.breaks.thresholdsMs[0],
                long: building.breaks.thresholdsMs[1],
              })
            }}
          </button>
        </div>
        <FolderField v-model="building.voiceFolder" :label="t('Voice folder')" />
        <div class="row">
          <button class="button primary fill" :disabled="!building.canBuild">
            <Hammer :size="15" />{{ t('Build voice') }}
          </button>
          <CommandButton v-if="building.last" command="build.all" type="button" framed>{{
            t('Redo all')
          }}</CommandButton>
        </div>
      </form>
      <form class="column" :aria-label="t('Export labels')" @submit.prevent="building.exportLabels">
        <h2>{{ t('Export labels') }}</h2>
        <div role="radiogroup" :aria-label="t('Format')" class="inputs">
          <label v-for="([name, detail], format) in FORMATS" :key="format" class="list-row">
            <input v-model="building.format" type="radio" name="format" :value="format" />
            <span class="fill">{{ name }}</span>
            <span class="muted">{{ t(detail) }}</span>
          </label>
        </div>
        <button v-if="building.format === 'pho'" type="button" class="button" @click="showInBuild('mbrola')">
          {{ t('Other symbols, or check against a voice') }}
        </button>
        <FolderField v-model="building.exportFolder" :label="t('Export folder')" />
        <button class="button" :disabled="!building.canExport">
          <Download :size="15" />{{ t('Export') }}
        </button>
        <template v-if="building.exported">
          <p class="written" role="status">
            {{
              t('Wrote {count} file in {folder} | Wrote {count} files in {folder}', {
                count: building.exported.files,
                folder: building.exported.folder,
              })
            }}
          </p>
          <p v-for="warning in building.exported.warnings" :key="warning" class="warning">{{ warning }}</p>
        </template>
      </form>
    </aside>
    <BuildReportView v-if="building.last" :build="building.last" />
    <NeedsLabels v-else-if="corpus.lacksLabels" />
    <EmptyState v-else-if="building.breaks" :icon="Hammer" :title="t('No voice has been built yet')">
      {{
        t(
          'A build writes the unit database, a .pho file for each utterance and the diphone labels with their audio.',
        )
      }}
      {{
        corpus.totals.phones > 0
          ? t('You can go on editing while it runs.')
          : t('First import recordings with phone labels.')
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
