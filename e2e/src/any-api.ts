// What a test can ask of the app whichever APIs the list holds.
import { expect, type APIRequestContext, type APIResponse, type Page } from "@playwright/test";
import { actionId, callAction } from "./actions";

/** Calls the action that lists an API's rows. By convention, that of `gift-cards` is `getGiftCards`. */
export function callListAction(client: APIRequestContext, api: string, headers = {}): Promise<APIResponse> {
  const name = `get-${api}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return callAction(client, actionId(name), { url: `/${api}`, headers });
}

/** The page shows rows, and no panel is loading or has a problem. */
export async function expectData(page: Page): Promise<void> {
  await expect(page.getByRole("region").getByRole("listitem").first()).toBeVisible();
  await expect(page.getByRole("region").getByRole("status")).toHaveCount(0);
}
