import { ask } from "../../prompts/mod.ts";

console.log(typeof ask.text);
