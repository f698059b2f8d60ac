import ts from 'typescript'

/** Which way a value travels: `in` from a program to Abacade, or `out` to the program. */
type Flow = 'in' | 'out'
/** The first thing that would break a program, as the way to it and what happened there. */
type Break = string | undefined

const { TypeFlags, SymbolFlags } = ts
const NOTHING = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void
const LITERAL = TypeFlags.StringLiteral | TypeFlags.NumberLiteral

const turned = (flow: Flow): Flow => (flow === 'in' ? 'out' : 'in')
const at = (step: string, found: Break): Break => found && step + found
const membersOf = (type: ts.Type) =>
  type.isUnion() ? type.types : type.flags & TypeFlags.Never ? [] : [type]
const isOptional = (symbol: ts.Symbol) => (symbol.flags & SymbolFlags.Optional) !== 0
const isShape = (type: ts.Type) => (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0
const isInstance = (type: ts.Type) => ((type.getSymbol()?.flags ?? 0) & SymbolFlags.Class) !== 0
const namedBy = (type: ts.Type) => type.aliasSymbol ?? type.getSymbol()

function first<Item>(items: readonly Item[], check: (item: Item, index: number) => Break): Break {
  for (const [index, item] of items.entries()) {
    const found = check(item, index)
    if (found) return found
  }
}

/** Nothing if any of the candidates passes, and otherwise the complaint that got furthest. */
function anyOf<Item>(candidates: readonly Item[], check: (item: Item) => Break, lacking: string): Break {
  let furthest = lacking
  for (const candidate of candidates) {
    const found = check(candidate)
    if (!found) return undefined
    if (found.indexOf(':') > furthest.indexOf(':')) furthest = found
  }
  return furthest
}

const isHidden = (node?: ts.Declaration) =>
  node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier
const isPublic = (symbol: ts.Symbol) =>
  !isHidden(symbol.valueDeclaration) && !/^(#|__@|prototype$)/.test(symbol.name)
const constructorsOf = (type: ts.Type) =>
  type.getConstructSignatures().filter(({ declaration }) => !isHidden(declaration))

/**
 * Walks a released type and today's side by side. The compiler's own assignability would not do: it takes two
 * copies of a class for strangers, lets a parameter or an optional field vanish, and refuses a new refusal code.
 */
class Comparison {
  readonly #checker: ts.TypeChecker
  readonly #known = {
    in: new Map<ts.Type, Map<ts.Type, Break>>(),
    out: new Map<ts.Type, Map<ts.Type, Break>>(),
  }
  /** The released types that were met, for each way that they travel. */
  readonly met = { in: new Set<ts.Symbol | undefined>(), out: new Set<ts.Symbol | undefined>() }

  constructor(program: ts.Program) {
    this.#checker = program.getTypeChecker()
  }

  types(before: ts.Type, after: ts.Type, flow: Flow): Break {
    if (before === after) return undefined
    this.met[flow].add(namedBy(before))
    const known = this.#known[flow].get(before) ?? new Map<ts.Type, Break>()
    this.#known[flow].set(before, known)
    if (known.has(after)) return known.get(after)
    // A type that holds itself is taken to be sound until a part of it is not.
    known.set(after, undefined)
    const found = this.#compare(before, after, flow)
    known.set(after, found)
    return found
  }

  #compare(before: ts.Type, after: ts.Type, flow: Flow): Break {
    const [given, taken] = flow === 'in' ? [before, after] : [after, before]
    if (taken.flags & (TypeFlags.Any | TypeFlags.Unknown)) return undefined
    if (before.isUnion() || after.isUnion()) return this.#unions(before, after, flow)
    if (before.isIntersection() && after.isIntersection() && before.types.some(this.#isGeneric))
      return this.#pairs(before.types, after.types, flow)
    if (this.#isGeneric(before) && before.flags === after.flags)
      return this.#pairs(this.#operandsOf(before), this.#operandsOf(after), flow)
    if (isShape(before) && isShape(after)) return this.#shapes(before, after, flow)
    const fits = !(given.flags & TypeFlags.Any) && this.#checker.isTypeAssignableTo(given, taken)
    return fits ? undefined : `: ${this.#text(before)} became ${this.#text(after)}`
  }

  #pairs(before: readonly ts.Type[], after: readonly ts.Type[], flow: Flow): Break {
    if (before.length !== after.length) return ': it has another number of parts'
    return first(before, (type, index) => this.types(type, after[index]!, flow))
  }

  #unions(before: ts.Type, after: ts.Type, flow: Flow): Break {
    const [olds, news] = [membersOf(before), membersOf(after)]
    const fits = (old: ts.Type, member: ts.Type) =>
      this.#differInTag(old, member) ? ':' : this.types(old, member, flow)
    // An output may stop being missing. Any other member may be named in a program's comparisons.
    const kept = olds.filter((old) => flow === 'in' || !(old.flags & NOTHING))
    const lost = first(kept, (old) =>
      anyOf(news, (member) => fits(old, member), `: ${this.#text(old)} is gone`),
    )
    if (lost || flow === 'in') return lost
    // A list of codes or of tagged kinds may grow.
    const isNewKind = (member: ts.Type) =>
      member.flags & LITERAL
        ? olds.some((old) => old.flags === member.flags)
        : olds.some(isShape) && olds.filter(isShape).every((old) => this.#differInTag(old, member))
    return first(news, (member) =>
      isNewKind(member)
        ? undefined
        : anyOf(olds, (old) => fits(old, member), `: it may now be ${this.#text(member)}`),
    )
  }

  /** Whether a field of both holds only literals, and none that the other's holds. */
  #differInTag(one: ts.Type, other: ts.Type) {
    if (!isShape(one) || !isShape(other)) return false
    const tagsOf = (field?: ts.Symbol) => {
      const members = field ? membersOf(this.#checker.getTypeOfSymbol(field)) : []
      const isTag = members.every(({ flags }) => flags & (LITERAL | TypeFlags.BooleanLiteral))
      return isTag ? members.map((member) => this.#text(member)) : []
    }
    return one.getProperties().some((field) => {
      const [tags, others] = [tagsOf(field), tagsOf(other.getProperty(field.name))]
      return tags.length > 0 && others.length > 0 && !tags.some((tag) => others.includes(tag))
    })
  }

  #shapes(before: ts.Type, after: ts.Type, flow: Flow): Break {
    const signatures =
      this.#overloads(before.getCallSignatures(), after.getCallSignatures(), flow) ??
      this.#overloads(constructorsOf(before), constructorsOf(after), flow)
    if (signatures) return signatures
    const [given, taken] = flow === 'in' ? [before, after] : [after, before]
    const isOneContainer =
      (this.#checker.isArrayType(given) &&
        this.#checker.isArrayType(taken) &&
        taken.symbol.name === 'ReadonlyArray') ||
      (this.#foreignGeneric(before) && this.#foreignGeneric(before) === this.#foreignGeneric(after))
    if (isOneContainer) {
      const isCallable = before.getCallSignatures().length + before.getConstructSignatures().length > 0
      return isCallable
        ? undefined
        : at('[]', this.#pairs(this.#argumentsOf(before), this.#argumentsOf(after), flow))
    }
    // A program gets its instances from Abacade, also those that it hands back.
    return this.#fields(before, after, isInstance(before) ? 'out' : flow)
  }

  #fields(before: ts.Type, after: ts.Type, flow: Flow): Break {
    const checker = this.#checker
    const changed = first(before.getProperties().filter(isPublic), (field) => {
      const now = after.getProperty(field.name)
      if (!now || !isPublic(now)) return `.${field.name}: it is gone`
      if (flow === 'in' && isOptional(field) && !isOptional(now)) return `.${field.name}: it is now required`
      return at(
        `.${field.name}`,
        this.types(checker.getTypeOfSymbol(field), checker.getTypeOfSymbol(now), flow),
      )
    })
    const demanded = after
      .getProperties()
      .find(
        (field) => flow === 'in' && isPublic(field) && !isOptional(field) && !before.getProperty(field.name),
      )
    return (
      changed ??
      (demanded && `.${demanded.name}: it is new, and required`) ??
      first(checker.getIndexInfosOfType(before), ({ keyType, type }) => {
        const now = checker.getIndexInfosOfType(after).find((info) => info.keyType === keyType)
        return at('[]', now ? this.types(type, now.type, flow) : ': it is gone')
      })
    )
  }

  #overloads(before: readonly ts.Signature[], after: readonly ts.Signature[], flow: Flow): Break {
    return first(before, (old) =>
      anyOf(after, (now) => this.#signatures(old, now, flow), ': an overload is gone'),
    )
  }

  #signatures(before: ts.Signature, after: ts.Signature, flow: Flow): Break {
    const checker = this.#checker
    const isNeeded = ({ valueDeclaration: node }: ts.Symbol) =>
      !(node && ts.isParameter(node) && (node.dotDotDotToken || checker.isOptionalParameter(node)))
    const demanded = after.parameters.find((parameter, index) => {
      const old = before.parameters[index]
      return flow === 'out' && isNeeded(parameter) && !(old && isNeeded(old))
    })
    if (demanded) return `(${demanded.name}): it is now required`
    const takesAnyNumber = after.declaration && ts.hasRestParameter(after.declaration)
    const boundOf = (type?: ts.Type) => type?.getConstraint() ?? checker.getUnknownType()
    const result = flow === 'in' ? after.getReturnType() : before.getReturnType()
    return (
      first(before.parameters, ({ name }, index) =>
        at(
          `(${name})`,
          after.parameters[index] || takesAnyNumber
            ? this.types(
                before.getTypeParameterAtPosition(index),
                after.getTypeParameterAtPosition(index),
                turned(flow),
              )
            : ': it is gone',
        ),
      ) ??
      first(before.typeParameters ?? [], (type, index) =>
        at(
          `<${type.symbol.name}>`,
          this.types(boundOf(type), boundOf(after.typeParameters?.[index]), turned(flow)),
        ),
      ) ??
      (result.flags & TypeFlags.Void
        ? undefined
        : at('()', this.types(before.getReturnType(), after.getReturnType(), flow)))
    )
  }

  /** Whether it waits for a type parameter, and so has no fields to compare yet. */
  readonly #isGeneric = (type: ts.Type): boolean =>
    (type.flags & TypeFlags.InstantiableNonPrimitive) !== 0 ||
    (type.flags & TypeFlags.Index) !== 0 ||
    (this.#mappingOf(type) !== undefined &&
      type.getProperties().length + this.#checker.getIndexInfosOfType(type).length === 0)

  #mappingOf(type: ts.Type) {
    return type.getSymbol()?.declarations?.find(ts.isMappedTypeNode)
  }

  /** What a generic type is made from. A type parameter has nothing, so any two are alike. */
  #operandsOf(type: ts.Type): ts.Type[] {
    const written = (...nodes: (ts.TypeNode | undefined)[]) =>
      nodes.flatMap((node) => (node ? this.#checker.getTypeFromTypeNode(node) : []))
    const mapping = this.#mappingOf(type)
    if (mapping)
      return [...(type.aliasTypeArguments ?? []), ...written(mapping.typeParameter.constraint, mapping.type)]
    if (type.flags & TypeFlags.Conditional) {
      const { checkType, extendsType, root } = type as ts.ConditionalType
      return [checkType, extendsType, ...written(root.node.trueType, root.node.falseType)]
    }
    if (type.flags & TypeFlags.IndexedAccess) {
      const { objectType, indexType } = type as ts.IndexedAccessType
      return [objectType, indexType]
    }
    if (type.flags & TypeFlags.Substitution) return [(type as ts.SubstitutionType).baseType]
    return type.isIndexType() ? [type.type] : []
  }

  /** The array, promise, schema or the like that this is a case of. Both sides share it, so only its arguments can differ. */
  #foreignGeneric(type: ts.Type) {
    const { target } = type as ts.TypeReference
    const file = type.getSymbol()?.declarations?.[0]?.getSourceFile()
    const isReference =
      type.flags & TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
    return isReference && (!file || file.fileName.includes('/node_modules/')) ? target : undefined
  }

  #argumentsOf(type: ts.Type) {
    const reference = type as ts.TypeReference
    return this.#checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0)
  }

  #text(type: ts.Type) {
    return this.#checker.typeToString(type).slice(0, 80)
  }
}

type Two<Item> = [Item, Item]

/** What would break a program written against the first of each pair of modules, if it were given the second. */
export function breaksBetween(program: ts.Program, modules: Record<string, Two<ts.SourceFile>>): string[] {
  const checker = program.getTypeChecker()
  const comparison = new Comparison(program)
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  function exportsOf(
    path: string,
    before: ts.Symbol,
    after: ts.Symbol,
  ): { path: string; old: ts.Symbol; now?: ts.Symbol }[] {
    return checker.getExportsOfModule(before).flatMap((exported) => {
      const twin = checker.getExportsOfModule(after).find(({ name }) => name === exported.name)
      const [old, now] = [resolved(exported), twin && resolved(twin)]
      const isNamespace = now && old.flags & now.flags & SymbolFlags.ValueModule
      return isNamespace
        ? exportsOf(`${path}${exported.name}.`, old, now)
        : { path: path + exported.name, old, now }
    })
  }

  const all = Object.entries(modules).flatMap(([name, files]) =>
    exportsOf(`${name} `, ...(files.map((file) => checker.getSymbolAtLocation(file)!) as Two<ts.Symbol>)),
  )
  const check = (meaning: ts.SymbolFlags, compare: (old: ts.Symbol, now: ts.Symbol) => Break) =>
    all
      .filter(({ old }) => old.flags & meaning)
      .flatMap(
        ({ path, old, now }) =>
          at(path, now && now.flags & meaning ? compare(old, now) : ': it is gone') ?? [],
      )

  const ofValues = check(SymbolFlags.Value, (old, now) =>
    comparison.types(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now), 'out'),
  )
  // A type's name does not say which way it travels, but the functions that use it do.
  const ofTypes = check(SymbolFlags.Type, (old, now) =>
    comparison.types(
      checker.getDeclaredTypeOfSymbol(old),
      checker.getDeclaredTypeOfSymbol(now),
      comparison.met.in.has(old) && !comparison.met.out.has(old) ? 'in' : 'out',
    ),
  )
  return [...new Set([...ofValues, ...ofTypes])]
}
