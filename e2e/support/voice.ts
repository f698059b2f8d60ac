/** A headless browser has no voices. */
export const FAKE_VOICE = `
  window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text } }
  speechSynthesis.getVoices = () => [{ lang: 'en-GB', localService: true }]
  speechSynthesis.speak = ({ text }) => (window.spoken = text)`
