<script setup lang="ts">
import { Check, ChevronDown, ChevronUp, Eraser, LayoutGrid, RefreshCw, Replace, X } from 'lucide-vue-next'
import { computed } from 'vue'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { EXAMPLES } from './examples.ts'
import type { Form } from './form.ts'
import HitRow from './HitRow.vue'
import ReplaceDialog from './ReplaceDialog.vue'
import SearchForm from './SearchForm.vue'
import { useSearch } from './search.ts'
import { focusOn, openHit } from './stepping.ts'

const search = useSearch()
const confirmedCount = computed(() => search.hits.filter((hit) => hit.isConfirmed && !hit.isGone).length)
const tally = computed(() => {
  if (search.isSearching) return t('Searching…')
  const { current, total: count } = search
  return current < 0
    ? t('{count} hit | {count} hits', { count })
    : t('Hit {position} of {count}', { position: formatCount(current + 1), count })
})

/** The button that was pressed goes, so the focus needs a new place. */
function fill(form: Partial<Form>): Promise<void> {
  search.fill(form)
  return focusOn('[data-search-field]')
}
</script>

<template>
  <aside class="side column" :aria-label="t('Search')">
    <div class="bar tools">
      <h2 class="fill">{{ t('Search') }}</h2>
      <button
        class="tool"
        :disabled="!search.isAsked"
        :title="t('Clear the form')"
        :aria-label="t('Clear the form')"
        @click="fill({})"
      >
        <Eraser :size="15" />
      </button>
      <CommandButton command="search.replace" :icon="Replace">{{ t('Replace…') }}</CommandButton>
      <CommandButton command="search.close" :icon="X" />
    </div>
    <SearchForm />
    <div v-if="!search.isAsked" class="fill examples">
      <h3>{{ t('Fill in the form, or start from one of these') }}</h3>
      <button v-for="{ title, form } in EXAMPLES" :key="title" class="list-row" @click="fill(form)">
        {{ t(title) }}
      </button>
    </div>
    <template v-else>
      <div class="bar tools results">
        <strong class="fill clip" role="status" :aria-label="t('Hits')">{{ tally }}</strong>
        <CommandButton command="search.previous" :icon="ChevronUp" />
        <CommandButton command="search.next" :icon="ChevronDown" />
        <CommandButton command="search.confirm" :icon="Check" />
        <CommandButton command="search.sheet" :icon="LayoutGrid">{{ t('Sheet') }}</CommandButton>
      </div>
      <p v-if="search.problem" class="warning note" role="alert">{{ search.problem }}</p>
      <p v-else-if="search.total === 0 && !search.isSearching" class="muted note">
        {{ t('Nothing meets all these conditions. Symbols must match exactly, in case too.') }}
      </p>
      <VirtualList
        :key="search.listCount"
        v-slot="{ item, index }"
        :items="search.hits"
        :current-index="search.current"
        :row-px="24"
        :label="t('Hits')"
      >
        <HitRow
          :hit="item"
          :aria-current="index === search.current"
          @mousedown.prevent
          @click="openHit(index)"
        />
      </VirtualList>
      <footer class="muted">
        <div v-if="search.hits.length < search.total" class="row">
          <span class="fill">{{ t('The first {count} are listed', { count: search.hits.length }) }}</span>
          <button class="tool" @click="search.fetchMore">{{ t('List more') }}</button>
        </div>
        <div class="row">
          <span class="fill">{{
            t('{count} of {listed} confirmed', {
              count: confirmedCount,
              listed: formatCount(search.hits.length),
            })
          }}</span>
          <CommandButton
            command="search.refresh"
            :icon="RefreshCw"
            :class="{ stale: search.isStale }"
            :detail="search.isStale ? t('(the project has changed)') : null"
          >
            {{ t('Refresh') }}
          </CommandButton>
        </div>
      </footer>
    </template>
    <ReplaceDialog v-if="search.isReplacing" @close="search.isReplacing = false" />
  </aside>
</template>

<style scoped>
aside {
  width: clamp(288px, 18vw, 340px);
}
.tools {
  gap: 0;
  padding: 0 4px 0 10px;
}
.results {
  height: 34px;
}
.examples {
  overflow-y: auto;
}
.examples h3 {
  margin: 10px 12px 4px;
}
.examples button {
  color: var(--accent);
}
.note {
  margin: 10px;
}
footer {
  padding: 2px 4px 2px 10px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
footer .tool {
  height: 24px;
  color: var(--ink);
}
footer .stale {
  background: var(--hand-soft);
  color: var(--hand);
}
</style>
