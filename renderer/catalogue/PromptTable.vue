<script setup lang="ts">
import { Mic, SearchX } from 'lucide-vue-next'
import { diphoneKey, isSilent, UNSPELLABLE_REASONS, type CatalogueEntry } from '../../common/catalogue.ts'
import { formatCount } from '../app/format.ts'
import { t, type Message } from '../app/i18n.ts'
import LiveField from '../lexicon/LiveField.vue'
import EmptyState from '../widgets/EmptyState.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { isEdited, type CatalogueFilter } from './catalogue-filter.ts'
import { useCatalogue } from './catalogue.ts'

const PART_TITLES: Record<CatalogueFilter['part'], Message> = {
  all: 'All diphones',
  missing: 'Not in the corpus',
  unprompted: 'No prompt',
  edited: 'Added or changed',
  removed: 'Taken out',
}

const catalogue = useCatalogue()
const { filter } = catalogue

function remarkOn(entry: CatalogueEntry): string {
  if (entry.isFaulty) return t('The prompt lacks its diphone.')
  if (entry.unspellable) return t(UNSPELLABLE_REASONS[entry.unspellable])
  if (isSilent(entry)) return t('Silence needs no recording.')
  return isEdited(entry) ? t('Added or changed') : ''
}
</script>

<template>
  <div class="bar">
    <LiveField
      v-model="filter.query"
      type="search"
      :placeholder="t('Symbols or prompt')"
      :aria-label="t('Symbols or prompt')"
    />
    <select v-model="filter.part" :aria-label="t('Diphones to show')">
      <option v-for="(title, part) in PART_TITLES" :key="part" :value="part">{{ t(title) }}</option>
    </select>
  </div>
  <template v-if="catalogue.shown.length > 0">
    <div class="list-row head muted" aria-hidden="true">
      <span class="name">{{ t('Diphone') }}</span>
      <span class="fill">{{ t('What to read') }}</span>
      <span>{{ t('In the corpus') }}</span>
    </div>
    <VirtualList
      :key="JSON.stringify(filter)"
      v-slot="{ item }"
      :items="catalogue.shown"
      :label="t('Diphone catalogue')"
    >
      <button
        class="list-row"
        :aria-current="diphoneKey(item) === catalogue.openKey"
        @click="catalogue.openKey = diphoneKey(item)"
      >
        <span class="name" translate="no">{{ diphoneKey(item) }}</span>
        <span v-if="item.prompt" class="prompt clip" lang="ko" translate="no">{{ item.prompt }}</span>
        <span class="fill clip" :class="item.isFaulty ? 'faulty' : 'muted'">{{ remarkOn(item) }}</span>
        <span class="number" :class="item.instances > 0 ? 'had' : 'muted'">{{
          formatCount(item.instances)
        }}</span>
      </button>
    </VirtualList>
  </template>
  <EmptyState v-else :icon="SearchX" :title="t('No diphone matches')">
    {{ t('Look for one symbol, for two such as “a gv”, or for a piece of a prompt.') }}
    <template #actions>
      <button class="button" @click="Object.assign(filter, { group: null, part: 'all', query: '' })">
        {{ t('Show the whole catalogue') }}
      </button>
    </template>
  </EmptyState>
  <div class="bar foot">
    <button
      class="button primary"
      :disabled="catalogue.prompts.missing.length === 0"
      @click="catalogue.record('missing')"
    >
      <Mic :size="14" />{{
        t('Record only what is missing ({count})', { count: catalogue.prompts.missing.length })
      }}
    </button>
    <button
      class="button"
      :disabled="catalogue.prompts.shown.length === 0"
      @click="catalogue.record('shown')"
    >
      {{ t('Record these ({count})', { count: catalogue.prompts.shown.length }) }}
    </button>
  </div>
</template>

<style scoped>
.bar {
  flex-wrap: wrap;
  height: auto;
  min-height: 40px;
  padding-block: 5px;
}
input {
  flex: 1 1 80px;
  max-width: 220px;
}
.head {
  flex: none;
  padding-right: 22px;
  font-size: 12px;
  pointer-events: none;
}
.name {
  flex: none;
  width: 72px;
  font-weight: 550;
  word-spacing: 0.2em;
}
.prompt {
  min-width: 96px;
  font-size: 15px;
}
.faulty {
  color: var(--bad);
}
.had {
  color: var(--good);
  font-weight: 600;
}
</style>
