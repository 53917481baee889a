// What other folders may use of core/values/ to sort. A program that only prints does not load it.
export { isVersion, textKey } from "./values/natural.ts";
export { kiloAmong, splitSize } from "./values/size.ts";
export { sortedOrder, sortingInSteps } from "./values/sort.ts";
