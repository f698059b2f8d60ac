export { RoundsProvider as Provider } from 'abacade/sdk/round-screens'
