<script setup lang="ts">
import { SearchX } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'
import EmptyState from '../widgets/EmptyState.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useEntryDraft } from './entry-draft.ts'
import { useEntryPages } from './entry-pages.ts'
import { useLexicon } from './lexicon.ts'

const [lexicon, draft] = [useLexicon(), useEntryDraft()]
const { listedQuery, total, places, entryAt } = useEntryPages(() => lexicon.query)
</script>

<template>
  <EmptyState v-if="total === 0 && listedQuery" :icon="SearchX" :title="t('No entry matches')">
    {{ t('Spellings and pronunciations are searched.') }}
    <template #actions>
      <button class="button" @click="draft.open(null, lexicon.query)">{{ t('Add it as an entry') }}</button>
    </template>
  </EmptyState>
  <VirtualList v-else :key="listedQuery" v-slot="{ index }" :items="places" :label="t('Entries')">
    <template v-for="entry in [entryAt(index)]" :key="entry ? 'come' : 'coming'">
      <button
        v-if="entry"
        class="list-row"
        translate="no"
        :aria-current="draft.opening > 0 && entry.spelling === draft.stored?.spelling"
        @click="draft.open(entry)"
      >
        <span class="spelling clip">{{ entry.spelling }}</span>
        <span class="fill clip">
          <span v-for="said in entry.pronunciations" :key="said" class="said">{{
            entry.kind === 'hangul' ? `[${said}]` : legible(said)
          }}</span>
        </span>
      </button>
      <div v-else class="list-row muted">…</div>
    </template>
  </VirtualList>
</template>

<style scoped>
.spelling {
  flex: none;
  width: min(32%, 240px);
  font-weight: 550;
}
.said {
  word-spacing: 0.2em;
}
.said + .said {
  margin-left: 10px;
  padding-left: 10px;
  border-left: 1px solid var(--line-strong);
}
</style>
