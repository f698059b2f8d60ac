// The screens' parts for a game that asks questions from any source.
export { AnswerInput } from '@/components/questions/AnswerInput'
export { DrawingView } from '@/components/questions/DrawingView'
export { OtherQuestions } from '@/components/questions/OtherQuestions'
export { QuestionCard } from '@/components/questions/QuestionCard'
export { QuestionStage } from '@/components/questions/QuestionStage'
export { SourcePicker } from '@/components/questions/SourcePicker'
export { Words } from '@/components/questions/Words'
