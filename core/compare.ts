// What other folders may use of core/values/ to tell what is equal.
export { sameContent } from "./values/equal.ts";
export { ValueMap } from "./values/value_map.ts";
