import { practiceRoute } from '@/server/practice/route'

export const GET = practiceRoute('learner', ({ services, params }) => services.practice.view(params.player))
