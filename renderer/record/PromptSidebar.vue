<script setup lang="ts">
import { Check, ListX, Plus, SkipForward, Trash2, TriangleAlert } from 'lucide-vue-next'
import type { Prompt } from '../../common/api/record.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import CommandButton from '../widgets/CommandButton.vue'
import VirtualList from '../widgets/VirtualList.vue'
import PitchDrift from './PitchDrift.vue'
import { usePromptList } from './prompt-list.ts'
import { isRecorded } from './prompt-order.ts'
import { usePrompter } from './prompter.ts'
import { warningsOf } from './take-warnings.ts'

const [list, prompter] = [usePromptList(), usePrompter()]

function markOf(prompt: Prompt) {
  if (prompt.takes.some((take) => take.counts && warningsOf(take, list.referenceHz).length > 0))
    return { icon: TriangleAlert, name: t('Recorded, with a warning'), tone: 'warned' }
  if (isRecorded(prompt)) return { icon: Check, name: t('Has been recorded'), tone: 'done' }
  return prompt.isSkipped ? { icon: SkipForward, name: t('Skipped prompt'), tone: 'muted' } : undefined
}

function pick(prompt: Prompt, { detail: clicks }: MouseEvent): void {
  if (prompter.state === 'idle') list.goTo(prompt)
  // After a click, the space bar should record.
  if (clicks > 0) document.querySelector<HTMLElement>('[data-prompter]')?.focus()
}
</script>

<template>
  <aside class="side column" :aria-label="t('Prompts')">
    <div class="bar">
      <h2 class="fill clip">
        {{
          t('{done} of {all} recorded', {
            done: formatCount(list.counts.recorded),
            all: formatCount(list.prompts.length),
          })
        }}
      </h2>
      <CommandButton command="record.add" :icon="Plus" />
      <CommandButton command="record.remove" :icon="Trash2" />
      <CommandButton command="record.clear" :icon="ListX" />
    </div>
    <progress :aria-label="t('Has been recorded')" :value="list.counts.recorded" :max="list.prompts.length" />
    <VirtualList
      v-slot="{ item, index }"
      :items="list.prompts"
      :label="t('Prompts')"
      :current-index="list.index"
      :rows-ahead="3"
    >
      <button class="list-row" :aria-current="item.id === list.currentId" @click="pick(item, $event)">
        <span class="number muted place">{{ index + 1 }}</span>
        <span class="fill clip">{{ item.text }}</span>
        <span v-if="item.diphone" class="muted">{{ item.diphone.left }}-{{ item.diphone.right }}</span>
        <span
          v-if="markOf(item)"
          class="row"
          :class="markOf(item)!.tone"
          role="img"
          :aria-label="markOf(item)!.name"
          :title="markOf(item)!.name"
        >
          <component :is="markOf(item)!.icon" :size="14" />
        </span>
      </button>
    </VirtualList>
    <PitchDrift v-if="list.referenceHz" :history-hz="list.historyHz" :reference-hz="list.referenceHz" />
  </aside>
</template>

<style scoped>
aside {
  width: 300px;
}
.bar {
  gap: 2px;
}
progress {
  flex: none;
  width: auto;
  margin: 8px 12px;
}
.place {
  min-width: 28px;
}
.done {
  color: var(--good);
}
.warned {
  color: var(--hand);
}
</style>
