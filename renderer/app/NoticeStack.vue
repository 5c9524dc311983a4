<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { formatShare } from './format.ts'
import { t } from './i18n.ts'
import { legible } from './jamo.ts'
import { useJobs } from './jobs.ts'
import { useNotices } from './notices.ts'
import { fromServer } from './server-text.ts'
import TroubleCard from './TroubleCard.vue'

const [notices, jobs] = [useNotices(), useJobs()]
</script>

<template>
  <div class="stack column">
    <TroubleCard class="card error trouble" />
    <div
      v-for="{ id, kind, text, action } in notices.notices"
      :key="id"
      class="card row"
      :class="kind"
      :role="kind === 'error' ? 'alert' : 'status'"
    >
      <span class="fill">{{ legible(fromServer(text)) }}</span>
      <button v-if="action" class="button" @click="(notices.dismiss(id), action.run())">
        {{ action.title }}
      </button>
      <button class="tool" :aria-label="t('Dismiss')" @click="notices.dismiss(id)"><X :size="14" /></button>
    </div>
    <section v-if="jobs.running" class="card job row" :aria-label="fromServer(jobs.running.title)">
      <div class="fill column">
        <div class="row">
          <span class="fill clip">{{ fromServer(jobs.running.progress.stage) }}</span>
          <span v-if="jobs.running.progress.total > 0" class="number muted">
            {{ formatShare(jobs.running.progress.done, jobs.running.progress.total) }}
          </span>
        </div>
        <progress
          :aria-label="fromServer(jobs.running.title)"
          :value="jobs.running.progress.done"
          :max="jobs.running.progress.total || Number.MAX_SAFE_INTEGER"
        />
      </div>
      <button class="button" @click="jobs.running.cancel()">{{ t('Cancel') }}</button>
    </section>
  </div>
</template>

<style scoped>
.stack {
  position: fixed;
  z-index: 10;
  /* Below the toolbars. */
  top: 128px;
  right: 12px;
  align-items: end;
  gap: 8px;
}
.card {
  max-width: 640px;
  padding: 4px 4px 4px 14px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--paper);
  box-shadow: 0 4px 18px var(--shadow);
  overflow-wrap: anywhere;
}
.error {
  border-color: var(--bad);
  background: var(--bad-soft);
}
.trouble {
  gap: 4px;
  padding: 10px 14px;
}
.job {
  gap: 16px;
  width: 460px;
  padding: 12px 14px;
}
progress {
  width: 100%;
  margin-top: 6px;
}
</style>
