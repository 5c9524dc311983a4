<script setup lang="ts">
import { Plus, Scale, Trash2 } from 'lucide-vue-next'
import { watch } from 'vue'
import type { ListeningTest } from '../../common/api/listening-test.ts'
import { formatMoment } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { useWrites } from '../app/writes.ts'
import NoVoice from '../listen/NoVoice.vue'
import { useVoices } from '../listen/voices.ts'
import CommandButton from '../widgets/CommandButton.vue'
import EmptyState from '../widgets/EmptyState.vue'
import ViewTabs from '../widgets/ViewTabs.vue'
import ListenerList from './ListenerList.vue'
import NewTestForm from './NewTestForm.vue'
import ResultSheet from './ResultSheet.vue'
import { KIND_NAMES } from './scale.ts'
import SittingScreen from './SittingScreen.vue'
import { useListeningTests } from './tests.ts'

const PARTS = {
  listeners: { title: 'Listeners', component: ListenerList },
  results: { title: 'Results', component: ResultSheet },
} as const

const [tests, voices, writes] = [useListeningTests(), useVoices(), useWrites()]
watch(() => writes.version, tests.load, { immediate: true })

const describe = ({ kind, voices, sentences }: ListeningTest) =>
  [
    t(KIND_NAMES[kind]),
    t('{count} sentence | {count} sentences', { count: sentences.length }),
    voices.join(', '),
  ].join(' · ')
</script>

<template>
  <div v-if="tests.all" class="panes fill">
    <aside v-if="tests.all.length > 0" class="side column">
      <div class="bar">
        <CommandButton command="listening.new" :icon="Plus" framed class="fill">
          {{ t('New listening test') }}
        </CommandButton>
      </div>
      <ul class="scroller fill" :aria-label="t('Listening tests')">
        <li v-for="test in tests.all" :key="test.id">
          <button class="list-row" :aria-current="test === tests.chosen" @click="tests.chosenId = test.id">
            <span class="fill column">
              <strong class="clip">{{ test.name }}</strong>
              <span class="clip muted">{{ formatMoment(test.madeAt) }}</span>
            </span>
          </button>
        </li>
      </ul>
    </aside>

    <section v-if="tests.chosen" :key="tests.chosen.id" class="fill column">
      <div class="bar">
        <h2 class="clip">{{ tests.chosen.name }}</h2>
        <ViewTabs v-model="tests.part" :views="PARTS" :label="t('Listening test')" />
        <span class="fill clip muted about">{{ describe(tests.chosen) }}</span>
        <CommandButton command="listening.delete" :icon="Trash2" />
      </div>
      <div class="scroller fill column">
        <component :is="PARTS[tests.part].component" :test="tests.chosen" />
      </div>
    </section>
    <div v-else-if="voices.usable.length > 1" class="scroller fill"><NewTestForm /></div>
    <EmptyState
      v-else-if="voices.usable.length === 1"
      :icon="Scale"
      :title="t('A test needs a second voice')"
    >
      {{
        t(
          'Listeners judge two or more voices without knowing which they hear. Prune this voice in Build, or add one that was built elsewhere.',
        )
      }}
      <template #actions>
        <CommandButton command="workspace.Build" framed>{{ t('Go to Build') }}</CommandButton>
        <CommandButton command="voices.add" framed>{{ t('Add a voice…') }}</CommandButton>
      </template>
    </EmptyState>
    <NoVoice v-else-if="voices.all" />
  </div>
  <SittingScreen v-if="tests.sitting" :sitting="tests.sitting" @close="tests.leave" />
</template>

<style scoped>
aside {
  width: 220px;
  --row: 48px;
}
aside .button {
  flex: 1;
}
.scroller {
  overflow: auto;
}
h2 {
  max-width: 30%;
  margin: 0 8px 0 12px;
}
.about {
  text-align: right;
}
</style>
