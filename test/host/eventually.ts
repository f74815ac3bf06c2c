/** Tries until `check` stops throwing, since the editor does most things a moment later. */
export async function eventually<Value>(
  check: () => Value | Promise<Value>,
  timeoutMs = 20_000,
): Promise<Value> {
  for (const deadline = Date.now() + timeoutMs; ; await new Promise((resolve) => setTimeout(resolve, 50))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
