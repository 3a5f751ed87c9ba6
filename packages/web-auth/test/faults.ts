// Answers that the local provider never gives, put between it and the app.
import { customFetch } from "openid-client";

/** `answer` gets each request's path and form. It returns a reply in the provider's place, or nothing. */
export async function intercept({ app }, answer) {
  const config = await app.provider.config();
  const send = config[customFetch];
  config[customFetch] = async (url, options) =>
    (await answer(new URL(url).pathname, new URLSearchParams(options.body))) ?? send(url, options);
}

export const oauthError = (error, error_description?) => Response.json({ error, error_description }, { status: 400 });

export const empty = (status) => new Response(null, { status });
