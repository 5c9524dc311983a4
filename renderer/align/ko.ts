export default {
  'Align the corpus': '코퍼스 자동 정렬',
  'Align the corpus…': '코퍼스 자동 정렬…',
  'Align…': '자동 정렬…',
  Align: '자동 정렬',
  Alignment: '자동 정렬',
  'Report of the last alignment': '지난 자동 정렬 보고서',
  'Last alignment': '지난 자동 정렬',
  'Realign word': '단어 다시 정렬',
  'Pronounce and realign word': '단어 발음을 새로 만들어 다시 정렬',
  'Pronounce and realign utterance': '발화 발음을 새로 만들어 다시 정렬',
  'The transcript was changed. The labels are as they were.': '전사문을 바꿨습니다. 레이블은 그대로입니다.',
  'Make them again': '새로 만들기',
  'Aligned.': '정렬했습니다.',
  'Realign utterance': '발화 다시 정렬',
  'Realign utterance despite a mismatch': '전사문과 달라도 발화 다시 정렬',
  'Realigned: no boundary moved.': '다시 정렬했습니다. 옮겨진 경계는 없습니다.',
  'Realigned: {count} boundary moved. | Realigned: {count} boundaries moved.':
    '다시 정렬했습니다. 경계 {count}개를 옮겼습니다.',

  // The dialog
  'Madi learns the voice from all the recordings, then places the phones of each transcript or label file.':
    '모든 녹음으로 목소리를 학습한 뒤, 전사문이나 레이블 파일의 음소마다 위치를 찾습니다.',
  'Boundaries that you moved or confirmed stay fixed, and teach it where you put the others.':
    '직접 옮기거나 확인한 경계는 그대로 두고, 나머지 경계를 놓는 본보기로 삼습니다.',
  'Utterances marked done are left as they are.': '완료한 발화는 바꾸지 않습니다.',
  'An utterance that does not match its transcript is reported, and not changed.':
    '전사문과 맞지 않는 발화는 바꾸지 않고 알려 줍니다.',
  'You can go on editing meanwhile. Undo takes it all back in one step.':
    '그동안에도 편집할 수 있고, 실행 취소 한 번으로 모두 되돌립니다.',
  'What to align': '정렬할 범위',
  'The whole corpus': '코퍼스 전체',
  'Only those without labels': '레이블이 없는 발화만',
  'The filtered list': '걸러 낸 목록',
  'From scratch': '처음부터',
  'Ignore the times of the present labels, and keep their phones. Choose this if the times are poor.':
    '지금 레이블의 시간은 무시하고 음소만 씁니다. 시간이 많이 틀렸을 때 고르세요.',
  'Phones from the transcripts': '전사문으로 음소 만들기',
  'Replace imported phones too, in the utterances that nobody has edited.':
    '아무도 고치지 않은 발화에서는 가져온 음소도 새로 만듭니다.',
  'Align mismatches too': '전사문과 달라도 정렬',
  'Choose this if the transcripts are right. They are then listed as doubtful.':
    '전사문이 맞을 때 고르세요. 그런 발화는 의심됨 목록에 오릅니다.',

  // The report
  'Alignment report': '자동 정렬 보고서',
  'Show the report': '보고서 보기',
  Report: '보고서',
  'Aligned {aligned} of {count} utterance. | Aligned {aligned} of {count} utterances.':
    '발화 {count}개 중 {aligned}개를 정렬했습니다.',
  'Trained on {length} of speech, from scratch.': '음성 {length} 분량으로 처음부터 학습했습니다.',
  'Trained on {length} of speech, starting from its labels.':
    '음성 {length} 분량으로 기존 레이블에서 출발해 학습했습니다.',
  '{count} corrected boundary stayed fixed. | {count} corrected boundaries stayed fixed.':
    '수정한 경계 {count}개는 그대로 두었습니다.',
  '{count} done utterance was left as it is. | {count} done utterances were left as they are.':
    '완료한 발화 {count}개는 바꾸지 않았습니다.',
  'Not aligned': '정렬 못 함',
  Doubtful: '의심됨',
  'Learnt offsets': '배운 보정값',
  Offset: '보정값',
  Examples: '예',
  'Kind of join': '연결 종류',
  earlier: '앞으로',
  later: '뒤로',
  'Correct or confirm some boundaries and align again. Madi then learns where you put each kind of join.':
    '경계를 몇 개 고치거나 확인한 뒤 다시 정렬하면, 연결 종류마다 경계를 어디에 두는지 배웁니다.',
  'How far corrected or imported boundaries lie from the model’s. The others were moved as far.':
    '수정했거나 가져온 경계가 모델의 경계에서 떨어진 거리입니다. 나머지 경계도 그만큼 옮겼습니다.',
  'Realigned since.': '그 뒤에 다시 정렬했습니다.',
  'List only these': '이 발화만 목록에 표시',

  // Where there are no labels
  'This utterance has a transcript, and no labels yet.': '이 발화에는 전사문만 있고 아직 레이블이 없습니다.',
  'This utterance has no transcript to align.': '이 발화에는 정렬할 전사문이 없습니다.',
  'Align again': '다시 정렬',
  'Align anyway': '그래도 정렬',
  '{count} utterance has a transcript and no labels. Madi can make them. | {count} utterances have a transcript and no labels. Madi can make them.':
    '발화 {count}개에 전사문만 있고 레이블이 없습니다. 자동으로 만들 수 있습니다.',
  'The recordings have no labels yet': '녹음에 아직 레이블이 없습니다',
  'This step needs phone labels. Madi makes them from transcripts, or from lists of phones.':
    '이 단계에는 음소 레이블이 필요합니다. 전사문이나 음소 목록으로 자동으로 만들 수 있습니다.',
}
