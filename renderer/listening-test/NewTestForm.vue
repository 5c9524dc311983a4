<script setup lang="ts">
import { TEST_KINDS, TEST_LIMITS } from '../../common/listening-test.ts'
import { t } from '../app/i18n.ts'
import { describeVoice, voiceTitle } from '../listen/describe-voice.ts'
import { useVoices } from '../listen/voices.ts'
import CommandButton from '../widgets/CommandButton.vue'
import TextSourceField from '../widgets/TextSourceField.vue'
import { useTestDraft } from './draft.ts'
import { KIND_NAMES } from './scale.ts'

const KIND_NOTES = {
  scores: 'Each sentence is scored alone, which gives each voice a mean opinion score.',
  preference: 'Two voices say one sentence in turn. This finds smaller differences.',
} as const

const [draft, voices] = [useTestDraft(), useVoices()]
</script>

<template>
  <form class="column" novalidate @submit.prevent="draft.make">
    <h2>{{ t('New listening test') }}</h2>
    <label class="column">
      <span class="heading">{{ t('Name') }}</span>
      <input v-model="draft.name" :placeholder="draft.usualName" :maxlength="TEST_LIMITS.nameLength" />
    </label>
    <fieldset class="column">
      <legend class="heading">{{ t('Voices') }}</legend>
      <label v-for="voice in voices.usable" :key="voice.folder" class="row" :title="voice.folder">
        <input v-model="draft.voices" type="checkbox" :value="voice.folder" />
        <span class="clip">{{ voiceTitle(voice) }}</span>
        <span class="muted fill clip">{{ describeVoice(voice.facts!) }}</span>
      </label>
      <div>
        <CommandButton command="voices.add" type="button" framed>{{ t('Add a voice…') }}</CommandButton>
      </div>
    </fieldset>
    <fieldset class="column">
      <legend class="heading">{{ t('Answers') }}</legend>
      <label v-for="kind in TEST_KINDS" :key="kind" class="row">
        <input v-model="draft.kind" type="radio" name="kind" :value="kind" />
        {{ t(KIND_NAMES[kind]) }} <span class="muted fill">{{ t(KIND_NOTES[kind]) }}</span>
      </label>
    </fieldset>
    <fieldset class="column">
      <legend class="heading">{{ t('Sentences') }}</legend>
      <label class="row">
        <input v-model="draft.usesCorpus" type="radio" name="source" :value="false" />{{ t('From a text') }}
      </label>
      <label class="row">
        <input v-model="draft.usesCorpus" type="radio" name="source" :value="true" />
        {{ t('From the corpus') }}
        <span class="muted fill">{{ t('Each is spoken from its labels, without its own units.') }}</span>
      </label>
      <TextSourceField
        v-if="!draft.usesCorpus"
        v-model:text="draft.text"
        v-model:file="draft.file"
        :label="t('Sentences')"
        @submit="draft.make"
      />
      <label class="row">
        {{ t('Draw at random, at most') }}
        <input v-model="draft.mostSentences" type="number" min="1" :max="TEST_LIMITS.sentences" />
      </label>
    </fieldset>
    <div class="row">
      <button class="button primary" :disabled="!draft.canMake">{{ t('Make the test') }}</button>
      <span class="muted" role="status">
        {{
          draft.lack ||
          t('Each listener gives up to {count} answer. | Each listener gives up to {count} answers.', {
            count: draft.trials,
          })
        }}
      </span>
    </div>
  </form>
</template>

<style scoped>
form {
  gap: 18px;
  max-width: 720px;
  padding: 20px 24px;
}
fieldset,
label.column {
  gap: 6px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: 6px;
  padding: 0;
}
label.row {
  min-height: 24px;
}
input[type='number'] {
  width: 72px;
}
</style>
