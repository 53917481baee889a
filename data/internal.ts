// What other folders may use of data/.
export { sortedRows } from "./sort.ts";
