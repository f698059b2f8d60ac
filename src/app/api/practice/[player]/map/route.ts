import { practiceRoute } from '@/server/http/practice-route'

export const GET = practiceRoute('learner', ({ services, params }) => services.practice.map(params.player))
