<script setup lang="ts">
const text = defineModel<string>({ required: true })
</script>

<template>
  <!-- v-model would hold back the Hangul syllable that is still being composed. -->
  <input
    :value="text"
    spellcheck="false"
    autocomplete="off"
    autocapitalize="off"
    @input="text = ($event.target as HTMLInputElement).value"
  />
</template>
