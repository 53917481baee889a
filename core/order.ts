// What other folders may use of core/values/ to tell which of two values comes first.
export { type ExactNumber, isNumeral, numeralKey } from "./values/numeral.ts";
export { compareValues, isUnordered } from "./values/order.ts";
