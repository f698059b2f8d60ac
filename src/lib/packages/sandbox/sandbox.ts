/** Carries one call across the boundary. `tenant` stands for the game that it is about. It throws a `PackageFault`. */
export type Sandbox = (lines: string, tenant: object | null, mostMs: number) => string
