// The one place where a token leaves the session. It goes to its own API, and only the API's parsed reply
// comes back, so nothing that calls this can leak a token.
import "server-only";
import type { ApiName } from "@monoshop/config";
import { getTokens } from "@monoshop/web-auth";
import type { z } from "zod";
import { apiNamed } from "../settings";
import { refuseOtherUser } from "./page-user";
import { explainError, readReply } from "./replies";
import type { Result } from "./result";
import { send, type ApiRequest } from "./send";

export async function callApi<Data>(
  name: ApiName,
  request: ApiRequest & { reply: z.ZodType<Data> },
): Promise<Result<Data>> {
  const api = apiNamed(name);

  async function sendWithToken(forceRefresh: boolean): Promise<Response> {
    const { accessToken } = await getTokens({ resource: api.resource, forceRefresh });
    return send(api, request, accessToken);
  }

  try {
    const refusal = (request.method ?? "GET") !== "GET" && (await refuseOtherUser());
    if (refusal) return refusal;
    let response = await sendWithToken(false);
    // The token may have been revoked, or its key withdrawn. A 401 means nothing was done, so one more try is safe.
    if (response.status === 401) response = await sendWithToken(true);
    return await readReply(api, response, request.reply);
  } catch (error) {
    return explainError(name, error);
  }
}
