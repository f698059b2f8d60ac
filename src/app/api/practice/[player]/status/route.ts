import { practiceRoute } from '@/server/http/practice-route'

export const GET = practiceRoute('adult', ({ services, params }) => services.practice.status(params.player))
