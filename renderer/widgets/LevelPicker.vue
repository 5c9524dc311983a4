<script setup lang="ts">
import { RotateCcw } from 'lucide-vue-next'
import { BREAK_LEVELS, type BreakLevel } from '../../common/annotation.ts'
import { t } from '../app/i18n.ts'

const MEANINGS = ['inside a word', 'between words', 'short pause', 'medium pause', 'long pause'] as const

defineProps<{ level: BreakLevel; isByHand: boolean }>()
defineEmits<{ set: [level: BreakLevel | null] }>()
</script>

<template>
  <div class="picker" role="group" :aria-label="t('Break level')" @mousedown.prevent>
    <button
      v-for="choice in BREAK_LEVELS"
      :key="choice"
      :class="[`level-${choice}`, { hand: isByHand }]"
      :aria-pressed="choice === level"
      :title="t('Level {level}: {meaning}', { level: choice, meaning: t(MEANINGS[choice]) })"
      @click="$emit('set', choice)"
    >
      {{ choice }}
    </button>
    <button
      :class="{ unused: !isByHand }"
      :disabled="!isByHand"
      :aria-label="t('Automatic level')"
      :title="t('Back to the automatic level')"
      @click="$emit('set', null)"
    >
      <RotateCcw :size="12" />
    </button>
  </div>
</template>

<style scoped>
.picker {
  display: flex;
  flex: none;
}
button {
  --level: var(--level-1);
  justify-content: center;
  width: 24px;
  height: 24px;
  border-radius: 4px;
  color: var(--muted);
  font-size: 12px;
}
button:hover {
  background: var(--line);
}
.level-2 {
  --level: var(--level-2);
}
.level-3 {
  --level: var(--level-3);
}
.level-4 {
  --level: var(--level-4);
}
button.hand {
  --level: var(--hand);
}
button[aria-pressed='true'] {
  background: var(--level);
  color: var(--paper);
  font-weight: 650;
  outline-offset: 1px;
}
.unused {
  visibility: hidden;
}
</style>
