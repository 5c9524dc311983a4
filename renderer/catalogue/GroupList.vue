<script setup lang="ts">
import { computed } from 'vue'
import { groupTallies, tallyOf, type CatalogueEntry, type CatalogueTally } from '../../common/catalogue.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import ColourKey from '../widgets/ColourKey.vue'
import ShareBar from '../widgets/ShareBar.vue'
import type { Share } from '../widgets/shares.ts'
import { useCatalogue } from './catalogue.ts'

const { entries } = defineProps<{ entries: CatalogueEntry[] }>()
const { filter } = useCatalogue()

const whole = computed(() => tallyOf(entries))
const rows = computed(() => [
  { group: null, title: t('All groups'), tally: whole.value },
  ...groupTallies(entries).map(({ group, name, isReconstructed, ...tally }) => ({
    group,
    title: `${group}. ${t(name)}${isReconstructed ? ' *' : ''}`,
    tally,
  })),
])
const sharesOf = ({ inCorpus, toRecord, unprompted }: CatalogueTally): Share[] => [
  { name: t('In the corpus'), size: inCorpus, colour: 'good' },
  { name: t('To record'), size: toRecord, colour: 'line-strong' },
  { name: t('No prompt'), size: unprompted, colour: 'hand' },
]
</script>

<template>
  <aside class="side column" :aria-label="t('Groups')">
    <ul>
      <li v-for="{ group, title, tally } in rows" :key="group ?? 0">
        <button class="list-row" :aria-current="filter.group === group" @click="filter.group = group">
          <span class="clip" :title="title">{{ title }}</span>
          <span class="number muted"
            >{{ formatCount(tally.inCorpus) }} / {{ formatCount(tally.diphones) }}</span
          >
          <ShareBar :shares="sharesOf(tally)" thin />
        </button>
      </li>
    </ul>
    <footer class="column muted">
      <ColourKey v-for="{ name, size, colour } in sharesOf(whole)" :key="name" :colour="colour">
        {{ name }} <span class="number">{{ formatCount(size) }}</span>
      </ColourKey>
      <p>{{ t('* The kr1 paper gives its size. Its members are reconstructed.') }}</p>
    </footer>
  </aside>
</template>

<style scoped>
aside {
  width: clamp(210px, 21vw, 290px);
  overflow-y: auto;
}
.list-row {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-content: center;
  gap: 2px 8px;
  height: 38px;
}
.list-row > .shares {
  grid-column: span 2;
  height: 5px;
}
footer {
  gap: 2px;
  margin-top: auto;
  padding: 8px 12px;
  font-size: 12px;
}
</style>
