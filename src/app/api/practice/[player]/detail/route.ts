import { practiceRoute } from '@/server/http/practice-route'

export const GET = practiceRoute('adult', ({ services, params }) => services.practice.detail(params.player))
