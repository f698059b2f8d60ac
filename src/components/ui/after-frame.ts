/** Runs `work` once the next frame is drawn, so that it does not hold that frame up. A hidden page draws none. */
export function afterFrame(work: () => void): void {
  if (document.hidden) setTimeout(work)
  else requestAnimationFrame(() => setTimeout(work))
}
