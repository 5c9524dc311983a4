<script setup lang="ts">
import { Undo2 } from 'lucide-vue-next'
import { useTemplateRef } from 'vue'
import { MOST_FUNCTION_WEIGHT, MOST_SCRIPT_SENTENCES, MOST_SENTENCE_WORDS } from '../../common/script.ts'
import { t } from '../app/i18n.ts'
import SideForm from '../prune/SideForm.vue'
import TextSourceField from '../widgets/TextSourceField.vue'
import WarningList from '../widgets/WarningList.vue'
import { useScript } from './script.ts'

const script = useScript()
const { options } = script
const button = useTemplateRef('button')
/** By way of the form, which checks its fields. */
const submit = () => button.value?.form?.requestSubmit()
</script>

<template>
  <SideForm :title="t('Choose a script from a text')" @submit="script.choose">
    <TextSourceField
      v-model:text="script.text"
      v-model:file="script.file"
      :label="t('Text to choose from')"
      :placeholder="t('Korean text, the more the better')"
      @submit="submit"
    />
    <fieldset>
      <label class="row">
        <span class="fill">{{ t('Cover') }}</span>
        <select v-model="options.unit">
          <option value="triphone">{{ t('Three phones (triphones)') }}</option>
          <option value="diphone">{{ t('Two phones (diphones)') }}</option>
        </select>
      </label>
      <label class="row">
        <span class="fill">{{ t('Aim at') }}</span>
        <select v-model="options.isPerPhone">
          <option :value="false">{{ t('The fewest sentences') }}</option>
          <option :value="true">{{ t('The least to read') }}</option>
        </select>
      </label>
      <label class="row">
        <span class="fill">{{ t('Sentences, at most') }}</span>
        <input v-model="options.sentences" type="number" min="1" :max="MOST_SCRIPT_SENTENCES" required />
      </label>
      <div class="row">
        <span class="fill">{{ t('Words in a sentence') }}</span>
        <input
          v-model="options.minWords"
          type="number"
          min="1"
          :max="options.maxWords"
          :aria-label="t('Fewest words')"
          required
        />
        –
        <input
          v-model="options.maxWords"
          type="number"
          min="1"
          :max="MOST_SENTENCE_WORDS"
          :aria-label="t('Most words')"
          required
        />
      </div>
      <label class="row">
        <span class="fill">{{ t('Weight of particles and endings') }}</span>
        <input
          v-model="options.functionWeight"
          type="number"
          min="1"
          :max="MOST_FUNCTION_WEIGHT"
          step="any"
          required
        />
      </label>
    </fieldset>
    <fieldset>
      <label class="row">
        <input v-model="options.isHangulOnly" type="checkbox" />{{ t('No digits or other letters') }}
      </label>
      <label class="row">
        <input v-model="options.startsFromCorpus" type="checkbox" />{{ t('Only what the corpus lacks') }}
      </label>
    </fieldset>
    <button ref="button" class="button primary" :disabled="!script.canChoose">
      {{ t('Choose sentences') }}
    </button>
    <p v-if="script.isStale" class="warning" role="status">
      {{ t('The text or an option has changed. Choose again.') }}
    </p>
    <WarningList :warnings="script.chosen?.warnings ?? []" />
    <fieldset v-if="script.struck.length > 0">
      <legend class="heading">{{ t('Struck sentences') }}</legend>
      <div v-for="text in script.struck" :key="text" class="row">
        <s class="fill clip muted" :title="text">{{ text }}</s>
        <button
          type="button"
          class="tool"
          :title="t('Allow it, and choose again')"
          :aria-label="t('Allow again: {sentence}', { sentence: text })"
          @click="script.restore(text)"
        >
          <Undo2 :size="14" />
        </button>
      </div>
    </fieldset>
  </SideForm>
</template>

<style scoped>
label {
  min-height: 24px;
}
input[type='number'] {
  width: 76px;
}
</style>
