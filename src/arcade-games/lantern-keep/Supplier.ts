import { classSupplier } from 'abacade/sdk/sources'

export { manifest, validator } from './Validator'

export const supplier = classSupplier()
