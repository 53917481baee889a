import { text } from "@clack/prompts";

console.log(typeof text);
