// What other folders may use of core/values/: what is equal, and what comes first.
export { sameContent } from "./values/equal.ts";
export { isVersion, textKey } from "./values/natural.ts";
export { type ExactNumber, isNumeral, numeralKey } from "./values/numeral.ts";
export { compareValues, isUnordered } from "./values/order.ts";
export { kiloAmong, splitSize } from "./values/size.ts";
export { sortedOrder, sortingInSteps } from "./values/sort.ts";
export { ValueMap } from "./values/value_map.ts";
