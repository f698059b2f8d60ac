// Next runs this in the browser before any page.
import '@/lib/array-methods'
