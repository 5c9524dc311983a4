export default {
  Lexicon: '발음 사전',
  'Edit the lexicon': '발음 사전 편집',
  'Words without a pronunciation': '발음이 없는 단어',
  'Import a dictionary': '사전 가져오기',
  'Import a dictionary…': '사전 가져오기…',
  'Choose a dictionary…': '사전 고르기…',
  'Export the lexicon': '발음 사전 내보내기',
  'Export the lexicon as TSV': '발음 사전을 TSV로 내보내기',
  'Export the lexicon as syllable XML': '발음 사전을 음절 구조 XML로 내보내기',
  'Look the word up in the lexicon': '이 단어를 발음 사전에서 찾기',
  'Export as': '내보내기',
  "with the corpus's words": '코퍼스의 단어 포함',
  'The dictionary was imported: {added} added, {changed} changed.':
    '사전을 가져왔습니다. 추가 {added}개, 변경 {changed}개.',
  'Wrote {count} word to {file} | Wrote {count} words to {file}': '단어 {count}개를 {file}에 썼습니다',

  Entries: '항목',
  'Find a word': '단어 찾기',
  'No entry matches': '맞는 항목이 없습니다',
  'Spellings and pronunciations are searched.': '표기와 발음에서 찾습니다.',
  'Add it as an entry': '새 항목으로 추가',
  'Say how words are said': '단어의 발음을 정하세요',
  'Korean is read by rule, so only the exceptions go here: names, loanwords, and compounds that tense. Any other language needs a dictionary to be aligned from its text, such as those of CMU, MFA, Kaldi, HTK or Festival.':
    '한국어는 규칙으로 읽으므로 이름, 외래어, 된소리가 나는 합성어 같은 예외만 적습니다. 다른 언어를 텍스트로 정렬하려면 CMU, MFA, Kaldi, HTK, Festival 등의 사전이 필요합니다.',
  'Add an entry': '항목 추가',

  'Missing words': '빠진 단어',
  'Going through the transcripts…': '전사문을 살피는 중…',
  'No word is missing': '빠진 단어가 없습니다',
  'No missing word matches': '맞는 빠진 단어가 없습니다',
  'Words of the transcripts that neither the lexicon nor the Korean rules can say would be listed here.':
    '전사문에서 발음 사전으로도 한국어 규칙으로도 읽을 수 없는 단어가 여기에 나옵니다.',
  'passed over': '건너뜀',
  'Open the utterance': '발화 열기',

  Entry: '항목',
  'New entry': '새 항목',
  'Choose a word': '단어를 고르세요',
  'Pick one from the list, or try a sentence and click a word that is said wrongly.':
    '목록에서 고르거나, 문장을 읽혀 보고 발음이 틀린 단어를 누르세요.',
  'Not stored yet': '아직 저장하지 않음',
  'Close the entry': '항목 닫기',
  Spelling: '표기',
  Pronunciations: '발음',
  'Pronunciation {number}': '발음 {number}',
  'Remove pronunciation {number}': '발음 {number} 지우기',
  'In Hangul, or as phones with spaces between. The usual one comes first.':
    '한글로 쓰거나 음소를 띄어 쓰세요. 흔한 발음을 먼저 적습니다.',
  'Store the change': '바꾼 내용 저장',
  Variant: '다른 발음',
  Delete: '지우기',
  'Labels follow an entry when the corpus is aligned again, or the word is pronounced and realigned.':
    '레이블에는 코퍼스를 다시 정렬하거나 단어 발음을 새로 만들어 다시 정렬할 때 반영됩니다.',
  '“{spelling}” was stored. Undo takes it back.':
    '“{spelling}” 항목을 저장했습니다. 실행 취소로 되돌릴 수 있습니다.',
  '“{spelling}” was deleted. Undo brings it back.':
    '“{spelling}” 항목을 지웠습니다. 실행 취소로 되살릴 수 있습니다.',
  'Not in the phone set:': '음소 집합에 없음:',
  'By this entry': '이 항목대로',
  'By the rules': '규칙대로',
  'Copy into the entry': '항목에 옮겨 적기',

  'Try a sentence': '문장 읽혀 보기',
  'Type or paste text to see how it is said': '글을 입력하거나 붙여 넣으면 발음을 보여 줍니다',
  'Normalised:': '정규화:',
  'Words of the sentence': '문장의 단어',
  'Said by the rules. Click to start an exception.': '규칙으로 읽었습니다. 누르면 예외를 만듭니다.',
  'Said by the lexicon. Click to see its entry.': '발음 사전으로 읽었습니다. 누르면 그 항목을 엽니다.',
  'Nothing can say it. Click to start an entry.': '읽을 수 없습니다. 누르면 항목을 만듭니다.',
  'no entry': '항목 없음',
  'Spelt out:': '풀어 읽음:',
  'Passed over:': '건너뜀:',
}
