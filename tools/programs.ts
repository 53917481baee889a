// Running other programs from a tool.

/** The project's folder. */
export const ROOT: URL = new URL("../", import.meta.url);

/** How a program is run. */
export interface ProgramOptions {
  /** Defaults to the project's folder. */
  cwd?: string;
  env?: Record<string, string>;
  input?: string;
}

/** What a program prints. If it fails, the error has the end of that. */
export async function runProgram(
  command: string,
  args: string[],
  { cwd, env, input = "" }: ProgramOptions = {},
): Promise<string> {
  const child = new Deno.Command(command, {
    args,
    cwd: cwd ?? ROOT,
    env: { NO_COLOR: "1", FORCE_COLOR: "", COLORTERM: "", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { success, stdout, stderr } = await child.output();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (success) return output;
  throw new Error(
    `Cannot run ${[command, ...args].join(" ")}\n${input}${output.slice(-1500)}${
      errors.slice(-1500)
    }`,
  );
}
