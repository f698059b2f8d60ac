/** Holds the language that was picked on a device. A pupil's pick is their own, so the next child does not get it. */
export const languageCookie = (pupilUserId?: string): string =>
  pupilUserId ? `abacade.language.${pupilUserId}` : 'abacade.language'
