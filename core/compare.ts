// What other folders may use of core/values/: what is equal, and what comes first.
export { sameContent } from "./values/equal.ts";
export { compareValues, isUnordered } from "./values/order.ts";
export { ValueMap } from "./values/value_map.ts";
