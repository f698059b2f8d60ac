import { practiceRoute } from '@/server/practice/route'

export const GET = practiceRoute('adult', ({ services, params }) => services.practice.detail(params.player))
