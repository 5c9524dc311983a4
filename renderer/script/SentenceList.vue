<script setup lang="ts">
import { ListPlus, X } from 'lucide-vue-next'
import type { ScriptSentence } from '../../common/api/script.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import VirtualList from '../widgets/VirtualList.vue'
import { useScript } from './script.ts'

const ROW_PX = 60

defineProps<{ sentences: ScriptSentence[] }>()
const { strike } = useScript()
</script>

<template>
  <section class="fill column">
    <div class="bar">
      <h2>{{ t('Script') }}</h2>
      <span class="fill clip muted">{{
        t('Under each sentence is what it adds, in bold for particles and endings.')
      }}</span>
      <CommandButton command="script.save" framed>{{ t('Save as text…') }}</CommandButton>
      <CommandButton command="script.send" :icon="ListPlus" framed>{{
        t('Add to the prompts')
      }}</CommandButton>
    </div>
    <VirtualList v-slot="{ item, index }" :items="sentences" :label="t('Script')" :row-px="ROW_PX">
      <div class="list-row">
        <span class="number muted">{{ formatCount(index + 1) }}</span>
        <div class="fill column">
          <span class="sentence" lang="ko" :title="item.text">{{ item.text }}</span>
          <small class="clip muted" :title="item.adds.join('  ')">
            <b>{{ item.adds.slice(0, item.functionAdds).join(' ') }}</b>
            {{ item.adds.slice(item.functionAdds).join(' ') }}
          </small>
        </div>
        <strong class="number">+{{ item.adds.length }}</strong>
        <button
          class="tool"
          :title="t('Strike it, and take the next best')"
          :aria-label="t('Strike: {sentence}', { sentence: item.text })"
          @click="strike(item.text)"
        >
          <X :size="14" />
        </button>
      </div>
    </VirtualList>
  </section>
</template>

<style scoped>
.bar {
  border-top: 1px solid var(--line);
}
.bar,
.list-row {
  padding: 0 20px;
}
.number {
  flex: none;
  width: 40px;
}
.sentence {
  display: -webkit-box;
  overflow: hidden;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
small {
  word-spacing: 6px;
}
</style>
