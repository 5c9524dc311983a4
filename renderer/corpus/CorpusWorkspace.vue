<script setup lang="ts">
import { AudioWaveform, ChartNoAxesColumn, FileText, FolderInput, WandSparkles } from 'lucide-vue-next'
import AlignBanner from '../align/AlignBanner.vue'
import { useAligning } from '../align/aligning.ts'
import AlignReportPanel from '../align/AlignReportPanel.vue'
import { call } from '../app/api.ts'
import { formatLength } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import LexiconView from '../lexicon/LexiconView.vue'
import { usePhones } from '../phones/phones.ts'
import PhoneSetEditor from '../phones/PhoneSetEditor.vue'
import LostBanner from '../recordings/LostBanner.vue'
import TeamView from '../team/TeamView.vue'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import ViewTabs from '../widgets/ViewTabs.vue'
import { useCorpus } from './corpus.ts'
import FilterBar from './FilterBar.vue'
import ImportReportPanel from './ImportReportPanel.vue'
import ProgressPanel from './progress/ProgressPanel.vue'
import UtteranceTable from './UtteranceTable.vue'

const VIEWS = {
  utterances: { title: 'Utterances' },
  phones: { title: 'Phone set' },
  lexicon: { title: 'Lexicon' },
  team: { title: 'Team' },
} as const
const CHANNELS = [1, 2, 3, 4]

const aligning = useAligning()
const [corpus, phones] = [useCorpus(), usePhones()]

async function showLastReport(): Promise<void> {
  corpus.report = await call('corpus/last-import', {})
  if (corpus.report) corpus.view = 'utterances'
  else useNotices().tell(t('Nothing has been imported yet.'))
}

void phones.load()
</script>

<template>
  <div class="bar">
    <ViewTabs v-slot="{ view }" v-model="corpus.view" :views="VIEWS" :label="t('Parts of the corpus')">
      <span v-if="view === 'phones' && phones.lacking.length > 0" class="lacking">
        {{ t('{count} unknown', { count: phones.lacking.length }) }}
      </span>
    </ViewTabs>
    <span class="fill" />
    <CommandButton command="align.corpus" :icon="WandSparkles" framed>{{ t('Align…') }}</CommandButton>
    <span class="divider" />
    <select
      v-model="corpus.lx"
      :aria-label="t('Laryngograph channel')"
      :title="t('The laryngograph channel of the files to import')"
    >
      <option value="detect">{{ t('Lx: detect') }}</option>
      <option v-for="channel in CHANNELS" :key="channel" :value="channel">
        {{ t('Lx: channel {channel}', { channel }) }}
      </option>
      <option value="none">{{ t('Lx: none') }}</option>
    </select>
    <CommandButton command="corpus.importFiles" framed>{{ t('Files…') }}</CommandButton>
    <CommandButton command="corpus.import" :icon="FolderInput" framed class="primary">
      {{ t('Import folders…') }}
    </CommandButton>
  </div>
  <LostBanner />
  <PhoneSetEditor v-if="corpus.view === 'phones'" />
  <LexiconView v-else-if="corpus.view === 'lexicon'" />
  <TeamView v-else-if="corpus.view === 'team'" />
  <template v-else>
    <AlignBanner />
    <FilterBar v-if="corpus.rows.length > 0">
      <CommandButton command="recordings.channels" :icon="AudioWaveform">{{ t('Channels…') }}</CommandButton>
      <CommandButton command="corpus.progress" :icon="ChartNoAxesColumn">{{ t('Progress') }}</CommandButton>
    </FilterBar>
    <div class="fill panes">
      <UtteranceTable v-if="corpus.rows.length > 0" />
      <EmptyState v-else-if="corpus.isLoaded" :icon="FolderInput" :title="t('Bring in your recordings')">
        {{
          t(
            'Drop folders here, or choose them. Madi pairs recordings (WAV, FLAC, AIFF, SPHERE or raw, with or without a laryngograph) with their labels (TextGrid, HTK, xlabel, CTM, ELAN and more) and transcripts by name.',
          )
        }}
        <template #actions>
          <CommandButton command="corpus.import" framed class="primary">{{
            t('Choose folders…')
          }}</CommandButton>
        </template>
      </EmptyState>
      <ImportReportPanel v-if="corpus.report" :report="corpus.report" @close="corpus.report = null" />
      <AlignReportPanel
        v-else-if="aligning.isReportShown && aligning.report"
        :report="aligning.report"
        @close="aligning.isReportShown = false"
      />
      <ProgressPanel v-else-if="corpus.isProgressShown && corpus.rows.length > 0" />
    </div>
  </template>
  <footer class="bar muted">
    <span class="fill">
      {{ t('{count} utterance | {count} utterances', { count: corpus.rows.length }) }} ·
      {{ formatLength(corpus.totals.seconds) }} ·
      {{ t('{count} phone | {count} phones', { count: corpus.totals.phones }) }}
      <template v-if="corpus.view === 'utterances' && corpus.shown.length < corpus.rows.length">
        · {{ t('{count} shown', { count: corpus.shown.length }) }}
      </template>
    </span>
    <CommandButton v-if="aligning.report" command="align.report"
      ><FileText :size="13" />{{ t('Last alignment') }}</CommandButton
    >
    <button class="tool" @click="showLastReport"><FileText :size="13" />{{ t('Last import') }}</button>
  </footer>
</template>

<style scoped>
.lacking {
  color: var(--bad);
  font-size: 12px;
}
footer.bar {
  height: 30px;
  border-top: 1px solid var(--line);
  border-bottom: 0;
  background: var(--panel);
  font-size: 12px;
}
</style>
