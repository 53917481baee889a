/** The version in `deno.json`, which a packed tarball does not hold. A test keeps the two alike. */
export const VERSION = "0.1.0";
