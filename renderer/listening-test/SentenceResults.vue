<script setup lang="ts">
import { Play } from 'lucide-vue-next'
import type { ListeningTest, TestResults } from '../../common/api/listening-test.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import ShareBar from '../widgets/ShareBar.vue'
import { formatScore, voteShares } from './figures.ts'
import { decodeStimulus, playStimulus } from './stimulus.ts'

const { test, results } = defineProps<{ test: ListeningTest; results: TestResults }>()

async function fetchStimulus(voice: number, sentence: number) {
  const { wavBase64 } = await call('listening/stimulus', { testId: test.id, voice, sentence })
  return decodeStimulus(wavBase64)
}

function scoreOf(voice: number, sentence: number): string {
  const score = results.kind === 'scores' ? results.voices[voice]!.bySentence[sentence]! : null
  return score === null ? '' : formatScore(score)
}
</script>

<template>
  <table class="plain-table" :aria-label="t('By sentence')">
    <thead>
      <tr class="heading">
        <th>
          <h2>{{ t('By sentence') }}</h2>
        </th>
        <th v-for="voice in test.voices" :key="voice">{{ voice }}</th>
        <template v-if="results.kind === 'preference'">
          <th v-for="{ first, second } in results.pairs" :key="`${first} ${second}`">
            {{ t('{first} over {second}', { first, second }) }}
          </th>
        </template>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(text, sentence) in test.sentences" :key="sentence">
        <th scope="row">{{ text }}</th>
        <td v-for="(name, voice) in test.voices" :key="name">
          <button
            class="tool number"
            :title="t('Hear {voice}', { voice: name })"
            @click="playStimulus(fetchStimulus(voice, sentence))"
          >
            <Play :size="13" />{{ scoreOf(voice, sentence) }}
          </button>
        </td>
        <template v-if="results.kind === 'preference'">
          <td v-for="(pair, at) in results.pairs" :key="at">
            <ShareBar :shares="voteShares(pair, pair.bySentence[sentence]!)" />
          </td>
        </template>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  --bar-height: 18px;
}
th,
td {
  padding: 2px 12px 2px 0;
  overflow-wrap: anywhere;
}
th:first-child {
  min-width: 240px;
}
thead th {
  padding-bottom: 8px;
}
td {
  width: 130px;
  min-width: 90px;
}
tbody tr {
  border-top: 1px solid var(--line);
}
</style>
