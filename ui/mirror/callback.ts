declare const GetParentResourceName: () => string;

/** A callback that nobody answers hangs rather than fails. */
const ANSWER_TIMEOUT_MS = 5000;

/** Calls one of the client's NUI callbacks, and says whether it was heard. */
export async function callClient(name: string, data: object): Promise<boolean> {
  try {
    const response = await fetch(`https://${GetParentResourceName()}/${name}`, {
      method: 'POST',
      body: JSON.stringify(data),
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    });
    return response.ok;
  } catch {
    // The client script is not listening yet, or FiveM has yet to inject `GetParentResourceName`.
    return false;
  }
}
