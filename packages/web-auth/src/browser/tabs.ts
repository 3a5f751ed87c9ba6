import type { SessionStatus } from "../routes/session";

/** What one tab tells the others. `null` is a session that has ended. */
export type TabMessage = SessionStatus | null | "signing-out";

let channel: BroadcastChannel | undefined;
const open = (): BroadcastChannel => (channel ??= new BroadcastChannel("web-auth"));

export const postToTabs = (message: TabMessage): void => open().postMessage(message);

export function listenToTabs(listener: (message: TabMessage) => void, signal: AbortSignal): void {
  open().addEventListener("message", ({ data }: MessageEvent<TabMessage>) => listener(data), { signal });
}
