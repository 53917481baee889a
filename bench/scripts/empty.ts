// The start-up of Deno itself.
