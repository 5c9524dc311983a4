<script setup lang="ts">
import { CircleCheck, SearchX } from 'lucide-vue-next'
import { computed } from 'vue'
import { keyOf } from '../../common/lexicon.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { openInLabel } from '../label/navigation.ts'
import EmptyState from '../widgets/EmptyState.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useEntryDraft } from './entry-draft.ts'
import { useLexicon } from './lexicon.ts'

const SHOWN_UTTERANCES = 3

const [lexicon, draft] = [useLexicon(), useEntryDraft()]
const words = computed(() => {
  const key = keyOf(lexicon.query.trim())
  return lexicon.missing?.filter(({ word }) => !key || keyOf(word).includes(key)) ?? []
})
const currentIndex = computed(() =>
  draft.opening > 0 ? words.value.findIndex(({ word }) => word === draft.openedFor) : -1,
)
</script>

<template>
  <p v-if="!lexicon.missing" class="fill waiting muted">{{ t('Going through the transcripts…') }}</p>
  <EmptyState v-else-if="lexicon.missing.length === 0" :icon="CircleCheck" :title="t('No word is missing')">
    {{
      t(
        'Words of the transcripts that neither the lexicon nor the Korean rules can say would be listed here.',
      )
    }}
  </EmptyState>
  <EmptyState v-else-if="words.length === 0" :icon="SearchX" :title="t('No missing word matches')" />
  <VirtualList
    v-else
    v-slot="{ item, index }"
    :items="words"
    :label="t('Missing words')"
    :current-index="currentIndex"
  >
    <div class="list-row" :aria-current="index === currentIndex">
      <button class="word fill" @click="draft.openWord(item.word)">
        <span class="times number muted">{{ formatCount(item.count) }} ×</span>
        <span class="clip spelling" translate="no">{{ item.word }}</span>
        <span v-if="item.cause === 'unread'" class="muted">{{ t('passed over') }}</span>
      </button>
      <button
        v-for="{ id, stem } in item.utterances.slice(0, SHOWN_UTTERANCES)"
        :key="id"
        class="tool place"
        :title="t('Open the utterance')"
        @click="openInLabel(id)"
      >
        <span class="clip" translate="no">{{ stem }}</span>
      </button>
    </div>
  </VirtualList>
</template>

<style scoped>
.waiting {
  padding: 12px;
}
.word {
  gap: 12px;
  height: 100%;
}
.times {
  flex: none;
  width: 52px;
}
.spelling {
  font-weight: 550;
}
.place {
  max-width: 20%;
  color: var(--accent);
}
</style>
