<script setup lang="ts">
import { Dices, FolderOpen, SlidersHorizontal, Speech } from 'lucide-vue-next'
import { computed, onMounted, useTemplateRef } from 'vue'
import type { Prompt } from '../../../common/api/speak.ts'
import { runCommand } from '../../app/command-queue.ts'
import { t, type Message } from '../../app/i18n.ts'
import { legible } from '../../app/jamo.ts'
import CommandButton from '../../widgets/CommandButton.vue'
import ViewTabs from '../../widgets/ViewTabs.vue'
import { useVoices } from '../voices.ts'
import { usePrompt } from './prompt.ts'
import { isSelectionUsual } from './settings.ts'
import { useSpeaking } from './speaking.ts'

const KINDS: Record<Prompt['kind'], { title: Message }> = {
  text: { title: 'Text' },
  phones: { title: 'Phones' },
  pho: { title: '.pho' },
  utterance: { title: 'Corpus sentence' },
}

const emit = defineEmits<{ leave: [] }>()

const [prompt, speaking, voices] = [usePrompt(), useSpeaking(), useVoices()]
const field = useTemplateRef('field')
const placeholder = computed(() => {
  if (prompt.kind === 'pho')
    return t('A phone on each line, with its ms and any pairs of % and Hz: a 120 50 210')
  if (prompt.kind === 'phones')
    return t('Phones with spaces between them, {edge} between words and _ for a pause', { edge: '|' })
  return t(
    voices.chosen?.facts?.readsKorean ? 'Type Korean text, and press Enter' : "Words of the voice's lexicon",
  )
})

/** A `.pho` is made of lines, so there Enter starts another. */
function onEnter(event: KeyboardEvent): unknown {
  if (event.isComposing || prompt.kind === 'pho') return
  event.preventDefault()
  return runCommand('speak.say')
}

function insert(symbol: string): void {
  const input = field.value!
  const needsSpace = /\S$/.test(input.value.slice(0, input.selectionStart))
  input.setRangeText(`${needsSpace ? ' ' : ''}${symbol} `, input.selectionStart, input.selectionEnd, 'end')
  prompt.texts.phones = input.value
  input.focus()
}

onMounted(() => speaking.spoken ?? field.value?.focus())
</script>

<template>
  <section class="prompt column" :aria-label="t('Prompt')">
    <div class="row">
      <ViewTabs v-model="prompt.kind" :views="KINDS" :label="t('Kind of prompt')" />
      <CommandButton command="speak.open" :icon="FolderOpen" />
      <span class="fill row"><slot /></span>
      <label v-if="prompt.kind === 'pho'" class="row option">
        <input v-model="prompt.imposes" type="checkbox" />{{ t('Impose its pitch and durations') }}
      </label>
      <label v-if="prompt.kind === 'utterance'" class="row option">
        <input v-model="prompt.barsOwnUnits" type="checkbox" @change="runCommand('speak.say')" />{{
          t('Without its own units')
        }}
      </label>
      <CommandButton command="speak.weights" :icon="SlidersHorizontal">{{
        t(isSelectionUsual() ? 'Weights' : 'Weights (changed)')
      }}</CommandButton>
    </div>
    <div class="row entry">
      <template v-if="prompt.kind === 'utterance'">
        <select
          v-model="prompt.stem"
          class="fill"
          data-prompt
          :aria-label="t('Corpus sentence')"
          @change="runCommand('speak.say')"
        >
          <option v-for="{ stem, text } in prompt.utterances" :key="stem" :value="stem">
            {{ stem }} {{ text && `· ${text}` }}
          </option>
        </select>
        <CommandButton command="speak.any" :icon="Dices" framed />
      </template>
      <textarea
        v-else
        ref="field"
        v-model="prompt.texts[prompt.kind]"
        class="fill"
        data-prompt
        spellcheck="false"
        translate="no"
        :aria-label="t(KINDS[prompt.kind].title)"
        :placeholder="placeholder"
        @keydown.enter.exact="onEnter"
        @keydown.esc="$event.isComposing || emit('leave')"
      />
      <CommandButton command="speak.say" :icon="Speech" framed class="primary">{{
        t('Say it')
      }}</CommandButton>
    </div>
    <!-- Typing does the same, so Tab need not stop at each. -->
    <div v-if="prompt.kind === 'phones'" class="symbols" role="group" :aria-label="t('Phones of the voice')">
      <button
        v-for="symbol in prompt.phones"
        :key="symbol"
        class="tool"
        tabindex="-1"
        translate="no"
        @mousedown.prevent
        @click="insert(symbol)"
      >
        {{ legible(symbol) }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.prompt {
  flex: none;
  gap: 6px;
  padding: 6px 12px 10px;
  border-bottom: 1px solid var(--line);
}
.option {
  gap: 4px;
  white-space: nowrap;
}
.entry {
  align-items: start;
}
.entry > :is(select, .button) {
  height: 36px;
}
textarea {
  min-height: 36px;
  max-height: calc(4lh + 14px);
  padding: 6px 10px;
  border: 1px solid var(--line-strong);
  border-radius: 5px;
  background: var(--paper);
  font-size: 15px;
  resize: none;
  field-sizing: content;
}
.symbols {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  max-height: 46px;
  overflow-y: auto;
}
.symbols .tool {
  min-width: 22px;
  height: 22px;
  padding: 0 4px;
  background: var(--panel);
  font-size: 12px;
}
</style>
