export default {
  'Listening test': '청취 평가',
  'Listening tests': '청취 평가 목록',
  'New listening test': '새 청취 평가',
  'Delete this listening test': '이 청취 평가 지우기',
  'Delete “{name}” with all its answers? This cannot be undone.':
    '“{name}” 평가와 그 응답을 모두 지울까요? 되돌릴 수 없습니다.',
  'A test needs a second voice': '평가하려면 음성이 하나 더 있어야 합니다',
  'Listeners judge two or more voices without knowing which they hear. Prune this voice in Build, or add one that was built elsewhere.':
    '청취자는 어느 음성인지 모르는 채 둘 이상의 음성을 평가합니다. 빌드에서 이 음성을 가지치기하거나, 다른 곳에서 만든 음성을 추가하세요.',

  // Making one
  'Test {number}': '평가 {number}',
  Voices: '음성',
  Answers: '응답',
  Sentences: '문장',
  'Scores from 1 to 5': '1~5점 평가',
  'Preference between two': '둘 중 선호 평가',
  'Each sentence is scored alone, which gives each voice a mean opinion score.':
    '문장마다 따로 점수를 매겨 음성별 평균 의견 점수(MOS)를 구합니다.',
  'Two voices say one sentence in turn. This finds smaller differences.':
    '두 음성이 한 문장을 차례로 말합니다. 더 작은 차이도 드러납니다.',
  'From a text': '텍스트에서',
  'From the corpus': '코퍼스에서',
  'Each is spoken from its labels, without its own units.':
    '그 문장 자신의 합성 단위는 빼고 레이블대로 합성합니다.',
  'Draw at random, at most': '무작위로 뽑을 최대 문장 수',
  'Make the test': '평가 만들기',
  'Each listener gives up to {count} answer. | Each listener gives up to {count} answers.':
    '청취자마다 최대 {count}번 응답합니다.',
  'Tick two voices or more.': '음성을 둘 이상 고르세요.',
  'A test can have {count} voices at most.': '음성은 {count}개까지 넣을 수 있습니다.',
  'Type some sentences, or choose a file.': '문장을 입력하거나 파일을 고르세요.',
  'A test can have from 1 to {count} sentences.': '문장은 1개부터 {count}개까지 넣을 수 있습니다.',

  // Listeners
  Listeners: '청취자',
  'Name of the listener': '청취자 이름',
  'Start listening': '듣기 시작',
  'Each listener hears the sentences in an order of their own, and is never told the voice.':
    '청취자마다 다른 순서로 문장을 들으며, 어느 음성인지는 알려 주지 않습니다.',
  Answered: '응답한 문항',
  Finished: '마침',
  Resume: '이어 하기',
  'Delete the answers of {name}': '{name}의 응답 지우기',
  'Delete the answers of {name}? This cannot be undone.': '{name}의 응답을 지울까요? 되돌릴 수 없습니다.',

  // A sitting
  'Listening test: {name}': '청취 평가: {name}',
  'Before you begin': '시작하기 전에',
  'Go on where you stopped': '멈춘 곳부터 이어 합니다',
  'You will hear each sentence twice, as A and then B. Say which sounds more natural.':
    '한 문장을 A, B 순서로 두 번 듣습니다. 어느 쪽이 더 자연스러운지 고르세요.',
  'You will hear one sentence at a time. Score how natural it sounds, from 1 to 5.':
    '한 번에 한 문장씩 듣습니다. 얼마나 자연스러운지 1점부터 5점까지 매기세요.',
  'Use headphones in a quiet place, and keep to one volume.':
    '조용한 곳에서 헤드폰을 쓰고, 음량은 바꾸지 마세요.',
  '{count} answer to give. | {count} answers to give.': '남은 문항은 {count}개입니다.',
  'Each is saved at once, so you can stop at any time.': '응답은 바로 저장되므로 언제든 멈출 수 있습니다.',
  Begin: '시작',
  'Which sounds more natural?': '어느 쪽이 더 자연스럽습니까?',
  'How natural does it sound?': '얼마나 자연스럽습니까?',
  'Play {side}': '{side} 재생',
  Answer: '응답',
  Bad: '매우 나쁨',
  Poor: '나쁨',
  Fair: '보통',
  Good: '좋음',
  Excellent: '매우 좋음',
  'A is better': 'A가 낫다',
  'B is better': 'B가 낫다',
  'No preference': '차이 없음',
  'Listen to the end, then answer.': '끝까지 들은 뒤에 응답하세요.',
  'Give your answer.': '응답하세요.',
  'You have answered this one. Another answer replaces it.':
    '이미 응답한 문항입니다. 다시 응답하면 바뀝니다.',
  'Previous answer': '이전 문항',
  'Next answer': '다음 문항',
  'Hear again': '다시 듣기',
  'Hear one side': '한쪽만 듣기',
  'Stop for now': '잠시 멈추기',
  'Thank you. All your answers are saved.': '고맙습니다. 응답을 모두 저장했습니다.',
  Finish: '마치기',

  // Results
  Results: '결과',
  'Not every listener has finished': '아직 마치지 않은 청취자가 있습니다',
  'The results tell which voice is which. Keep them from anyone who has yet to answer.':
    '결과를 보면 어느 음성인지 알 수 있습니다. 아직 응답할 사람에게는 보이지 마세요.',
  'Show the results': '결과 보기',
  'Nobody has answered yet': '아직 응답이 없습니다',
  'Means and their intervals appear here after the first answers.':
    '응답이 들어오면 평균과 신뢰 구간이 여기에 나옵니다.',
  '{count} listener | {count} listeners': '청취자 {count}명',
  '{count} answer | {count} answers': '응답 {count}개',
  'With one listener, the intervals hold for that listener alone.':
    '청취자가 한 명이면 신뢰 구간은 그 사람에게만 해당합니다.',
  'The intervals allow for other listeners and other sentences.':
    '신뢰 구간은 청취자와 문장에 따른 차이를 모두 반영합니다.',
  'Mean opinion score': '평균 의견 점수',
  'Difference in score': '점수 차이',
  'Share of the preferences': '선호 비율',
  Mean: '평균',
  '95% interval': '95% 신뢰 구간',
  '{first} over {second}': '{first} 대 {second}',
  '{voice} is ahead.': '{voice} 쪽이 앞섭니다.',
  'No clear difference.': '뚜렷한 차이가 없습니다.',
  'Sentences won: {forFirst} to {forSecond} (sign test, p {p}).':
    '이긴 문장은 {forFirst} 대 {forSecond}입니다(부호 검정, p {p}).',
  'By sentence': '문장별',
  'Hear {voice}': '{voice} 듣기',
  'Answers as CSV…': '응답을 CSV로…',
  'Summary as CSV…': '요약을 CSV로…',
  'Export the answers as CSV': '응답을 CSV로 내보내기',
  'Export the summary as CSV': '요약을 CSV로 내보내기',
}
