<script setup lang="ts">
import { AudioLines, Download, Hammer } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import { PHO_SYMBOLS } from '../../common/api/export-formats.ts'
import NeedsLabels from '../align/NeedsLabels.vue'
import { formatBytes, formatCount, formatMoment, shortPath } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import { useBuilding } from '../build/building.ts'
import FreshnessMark from '../build/FreshnessMark.vue'
import { useCorpus } from '../corpus/corpus.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import FigureRow from '../widgets/FigureRow.vue'
import FolderField from '../widgets/FolderField.vue'
import WarningList from '../widgets/WarningList.vue'
import PhoCheckReport from './PhoCheckReport.vue'
import { useVoiceFiles } from './voice-files.ts'
import VoiceFilePicker from './VoiceFilePicker.vue'

const [files, building, corpus, writes] = [useVoiceFiles(), useBuilding(), useCorpus(), useWrites()]
const figures = computed(() => {
  const { diphones, borrowed, pitchHz, bytes } = files.own!
  return [
    { name: t('Recorded diphones'), value: formatCount(diphones) },
    { name: t('Borrowed diphones'), value: formatCount(borrowed) },
    { name: t('Pitch'), value: `${Math.round(pitchHz)} Hz` },
    { name: t('Size of the file'), value: formatBytes(bytes) },
  ]
})
watch(() => writes.version, files.load, { immediate: true })
</script>

<template>
  <div class="fill panes">
    <aside class="side">
      <section class="column">
        <h2>{{ t('MBROLA voice') }}</h2>
        <p class="muted">
          {{ t('One file with the chosen instance of each diphone, at an even level and pitch.') }}
        </p>
        <FolderField
          v-model="files.outFile"
          kind="outputFile"
          :label="t('Voice file')"
          :proposed="files.state?.proposedFile"
        />
        <CommandButton command="mbrola.write" :icon="Hammer" framed class="primary">{{
          t('Write the MBROLA voice')
        }}</CommandButton>
      </section>
      <section class="column">
        <h2>{{ t('.pho files') }}</h2>
        <select v-model="files.symbols" :aria-label="t('Symbols of the .pho files')">
          <option :value="undefined">
            {{ t(files.checks && files.chosen ? "In the voice's symbols" : "In the corpus's symbols") }}
          </option>
          <option v-for="name in PHO_SYMBOLS" :key="name" :value="name">
            {{ t('In {name} symbols', { name }) }}
          </option>
        </select>
        <label class="row">
          <input v-model="files.checks" type="checkbox" :disabled="!files.chosen" />{{
            t("Check against a voice's diphones")
          }}
        </label>
        <VoiceFilePicker />
        <FolderField v-model="building.exportFolder" :label="t('Export folder')" />
        <CommandButton command="mbrola.exportPho" :icon="Download" framed>{{
          t('Export .pho files')
        }}</CommandButton>
      </section>
    </aside>
    <section
      v-if="files.own || files.exported"
      class="report-page fill column"
      :aria-label="t('MBROLA report')"
      tabindex="0"
    >
      <template v-if="files.own">
        <header class="row">
          <h2>{{ t("This project's MBROLA voice") }}</h2>
          <span class="muted fill clip" :title="files.own.file"
            >{{ formatMoment(files.own.finishedAt) }} · {{ files.own.file }}</span
          >
          <FreshnessMark :is-stale="files.own.isStale" />
          <CommandButton command="copy.show" :icon="AudioLines" framed>{{ t('Copy prosody') }}</CommandButton>
        </header>
        <FigureRow :figures="figures" />
        <WarningList :warnings="files.own.warnings" open />
      </template>
      <template v-if="files.exported">
        <header class="row">
          <h2>{{ t('.pho files') }}</h2>
          <span class="muted fill clip" role="status" :title="files.exported.folder">{{
            t('Wrote {count} file in {folder} | Wrote {count} files in {folder}', {
              count: files.exported.files,
              folder: files.exported.folder,
            })
          }}</span>
          <span v-if="files.exported.voice" class="muted">{{
            t('Checked against {voice}', { voice: shortPath(files.exported.voice) })
          }}</span>
        </header>
        <WarningList :warnings="files.exported.warnings" open />
        <PhoCheckReport
          v-if="files.exported.check"
          :check="files.exported.check"
          :files="files.exported.files"
        />
      </template>
    </section>
    <NeedsLabels v-else-if="corpus.lacksLabels" />
    <EmptyState v-else-if="files.state" :icon="Hammer" :title="t('No MBROLA voice yet')">
      {{ t('Madi writes the voice file itself, so you need neither MBROLATOR nor a compiler.') }}
      {{
        corpus.totals.phones > 0
          ? t('You can go on editing while it runs.')
          : t('First import recordings with phone labels.')
      }}
    </EmptyState>
  </div>
</template>

<style scoped>
.side > section {
  gap: 10px;
  padding: 14px 16px 18px;
  border-bottom: 1px solid var(--line);
}
aside.side {
  width: clamp(340px, 24vw, 440px);
  overflow-y: auto;
}
header:not(:first-child) {
  margin-top: 12px;
}
</style>
