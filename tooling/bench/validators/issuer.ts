import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { exportJWK, generateKeyPair, SignJWT, type JWTPayload } from "jose";
import { AUDIENCE, SCOPE } from "./route";

export interface Issuer {
  url: string;
  /** Good tokens, all different. */
  tokens(count: number): Promise<string[]>;
  /** Tokens with one fault each, by the name of the fault. */
  badTokens(): Promise<Record<string, string>>;
  stop(): void;
}

/** Publishes one RS256 key over HTTP. The local provider would take many minutes to grant this many tokens. */
export async function startIssuer(): Promise<Issuer> {
  const { privateKey, publicKey } = await generateKeyPair("RS256");
  const header = { alg: "RS256", typ: "at+jwt", kid: randomUUID() };
  const keys = [{ ...(await exportJWK(publicKey)), alg: header.alg, kid: header.kid, use: "sig" }];

  const server = createServer((request, response) => {
    const metadata = { issuer: url, jwks_uri: `${url}/jwks`, id_token_signing_alg_values_supported: [header.alg] };
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify(request.url === "/jwks" ? { keys } : metadata));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function sign(claims: JWTPayload = {}, key = privateKey): Promise<string> {
    const iat = Math.floor(Date.now() / 1000);
    const identity = { sub: randomUUID(), client_id: "bench", jti: randomUUID() };
    return new SignJWT({ iss: url, aud: AUDIENCE, scope: SCOPE, ...identity, iat, exp: iat + 3600, ...claims })
      .setProtectedHeader(header)
      .sign(key);
  }

  return {
    url,
    async tokens(count) {
      const tokens: string[] = [];
      while (tokens.length < count) {
        const length = Math.min(500, count - tokens.length);
        tokens.push(...(await Promise.all(Array.from({ length }, () => sign()))));
      }
      return tokens;
    },
    badTokens: async () => ({
      "a forged signature": await sign({}, (await generateKeyPair("RS256")).privateKey),
      "another audience": await sign({ aud: "https://other.invalid" }),
      "another issuer": await sign({ iss: "https://other.invalid" }),
      "a past expiry": await sign({ exp: Math.floor(Date.now() / 1000) - 600 }),
      "another scope": await sign({ scope: "other" }),
    }),
    stop: () => server.close().closeAllConnections(),
  };
}
