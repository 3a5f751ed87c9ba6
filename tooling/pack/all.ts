import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { build } from "../stack/build";
import { writeBundles } from "./bundles";
import { writeTarball } from "./tarball";

export const PACKAGES = ["api-auth", "web-auth", "mock-oidc"];

/** Replaces the folder with every bundle and tarball, and lists them. A failure leaves nothing there to deploy. */
export async function packAll(folder: string): Promise<string[]> {
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  remove();
  mkdirSync(folder, { recursive: true });
  const results = await Promise.allSettled([
    build("--filter=./apps/*").then(() => writeBundles(folder)),
    ...PACKAGES.map((name) => writeTarball(name, folder)),
  ]);
  const failure = results.find((result) => result.status === "rejected");
  if (!failure) return readdirSync(folder);
  remove();
  throw failure.reason;
}
