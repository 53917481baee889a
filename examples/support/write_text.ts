/** Writes text and a newline exactly as they are, where `print` would wrap them to the terminal. */
export async function writeText(text: string): Promise<void> {
  try {
    await new Blob([text, "\n"]).stream().pipeTo(Deno.stdout.writable, { preventClose: true });
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}
