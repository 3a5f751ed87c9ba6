import { MonoCloudTokenError } from "@monoshop/api-auth";
import { validatorOf } from "./apis";
import type { Plan } from "../stack/settings/plan";

const WAIT_MS = 10_000;

/** What is piped in, if anything. It gives up in the end, since some callers leave the pipe open and never write. */
export async function readToken(): Promise<string | undefined> {
  if (process.stdin.isTTY) return;
  let text = "";
  await new Promise((resolve) => {
    process.stdin
      .on("data", (chunk) => (text += chunk))
      .on("end", resolve)
      .on("error", resolve);
    setTimeout(resolve, WAIT_MS).unref();
  });
  process.stdin.destroy();
  return text.trim().replace(/^(authorization:\s*)?bearer\s+/i, "") || undefined;
}

/** Asks the same validator that each API uses. Its reasons never quote the token. */
export async function judgeToken(plan: Plan, token: string): Promise<{ isAccepted: boolean; line: string }[]> {
  const verdicts = plan.apis.map(async (api) => {
    try {
      const claims = await validatorOf(plan, api).validateAccessToken(token);
      return {
        isAccepted: true,
        line: `${api.name} accepts it, with the scopes ${JSON.stringify(claims.scope ?? claims.scp ?? "")}`,
      };
    } catch (error) {
      const verb = error instanceof MonoCloudTokenError ? "refuses it" : "cannot check it";
      return { isAccepted: false, line: `${api.name} ${verb}: ${(error as Error).message}` };
    }
  });
  return Promise.all(verdicts);
}
