// Next runs this in the browser before any page.
import '@/lib/array-methods'

if (!('container' in document.documentElement.style)) void import('container-query-polyfill')
