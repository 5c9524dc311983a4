<script setup lang="ts">
import { FileText, FolderInput } from 'lucide-vue-next'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { counted } from '../../common/numbers.ts'
import { call } from '../app/api.ts'
import { formatCount, formatLength } from '../app/format.ts'
import { useNotices } from '../app/notices.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import StatusMark from '../widgets/StatusMark.vue'
import { useCorpus } from './corpus.ts'
import ImportReportPanel from './ImportReportPanel.vue'
import { STATUS_NAMES } from './utterance-filter.ts'
import UtteranceTable from './UtteranceTable.vue'

const STATUSES = Object.keys(STATUS_NAMES) as UtteranceRow['status'][]
const CHANNELS = [1, 2, 3, 4]

const corpus = useCorpus()

async function showLastReport(): Promise<void> {
  corpus.report = await call('corpus/last-import', {})
  if (!corpus.report) useNotices().tell('Nothing has been imported yet.')
}
</script>

<template>
  <div class="bar">
    <input
      v-model="corpus.listing.query"
      class="query"
      type="search"
      placeholder="Filter by name or text"
      aria-label="Filter by name or text"
    />
    <div class="row filters" role="group" aria-label="Status">
      <button
        class="tool"
        :aria-pressed="corpus.listing.status === null"
        @click="corpus.listing.status = null"
      >
        All <span class="number muted">{{ formatCount(corpus.rows.length) }}</span>
      </button>
      <button
        v-for="status in STATUSES"
        :key="status"
        class="tool"
        :aria-pressed="corpus.listing.status === status"
        @click="corpus.listing.status = status"
      >
        <StatusMark :status="status" named />
        <span class="number muted">{{ formatCount(corpus.totals.byStatus[status]?.length ?? 0) }}</span>
      </button>
    </div>
    <span class="fill" />
    <select
      v-model="corpus.lx"
      aria-label="Laryngograph channel"
      title="The laryngograph channel of the files to import"
    >
      <option value="detect">Lx: detect</option>
      <option v-for="channel in CHANNELS" :key="channel" :value="channel">Lx: channel {{ channel }}</option>
      <option value="none">Lx: none</option>
    </select>
    <CommandButton command="corpus.importFiles" framed>Files…</CommandButton>
    <CommandButton command="corpus.import" :icon="FolderInput" framed class="primary"
      >Import folders…</CommandButton
    >
  </div>
  <div class="fill panes">
    <UtteranceTable v-if="corpus.rows.length > 0" />
    <EmptyState v-else-if="corpus.isLoaded" :icon="FolderInput" title="Bring in your recordings">
      Drop folders here, or choose them. Madi pairs recordings (WAV or FLAC, mono or with a laryngograph
      channel) with their labels (TextGrid, HTK, MLF, xlabel) and transcripts by name.
      <template #actions>
        <CommandButton command="corpus.import" framed class="primary">Choose folders…</CommandButton>
      </template>
    </EmptyState>
    <ImportReportPanel v-if="corpus.report" :report="corpus.report" @close="corpus.report = null" />
  </div>
  <footer class="bar muted">
    <span class="fill">
      {{ counted(corpus.rows.length, 'utterance') }} · {{ formatLength(corpus.totals.seconds) }} ·
      {{ counted(corpus.totals.phones, 'phone') }}
      <template v-if="corpus.shown.length < corpus.rows.length">
        · {{ formatCount(corpus.shown.length) }} shown</template
      >
    </span>
    <button class="tool" @click="showLastReport"><FileText :size="13" />Last import</button>
  </footer>
</template>

<style scoped>
.query {
  width: 220px;
}
.filters {
  gap: 2px;
}
.filters button {
  padding: 0 9px;
}
footer.bar {
  height: 30px;
  border-top: 1px solid var(--line);
  border-bottom: 0;
  background: var(--panel);
  font-size: 12px;
}
</style>
