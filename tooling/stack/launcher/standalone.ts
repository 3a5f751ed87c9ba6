import { root, run } from "../processes/run";
import { commandOf, watch, type Mode } from "../settings/commands";
import { checkSettings } from "../settings/services";

/** An app whose own settings are all in the shell runs on those alone, with no `.env` and no embedded Postgres. */
export async function runIfConfigured(name: string, mode: Mode): Promise<boolean> {
  if (!isConfigured(name)) return false;
  const provider = { cwd: `${root}packages/mock-oidc`, command: watch("src/cli.ts") };
  const { command, cwd } = name === "provider" ? provider : commandOf(name, mode);
  await run(command[0], command.slice(1), { cwd });
  return true;
}

function isConfigured(name: string): boolean {
  if (name === "provider") return Boolean(process.env.MOCK_OIDC_CONFIG);
  try {
    checkSettings([{ name, env: { NODE_ENV: "development", ...process.env } }]);
    return name !== "web" || Boolean(process.env.WEB_DATABASE_URL);
  } catch {
    return false;
  }
}
