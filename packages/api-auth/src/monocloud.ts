// The names of MonoCloud's backend SDK, so that code and settings move either way unchanged.
import { ConfigurationError } from "./errors";
import { findConflicts, settingsSchema, type Dependencies, type Settings } from "./settings";
import { AccessTokenValidator } from "./validator";

export type { JSONWebKeySet as Jwks, JWK as Jwk, JWTPayload as JwtClaims } from "jose";
export type { AuthorizationServer as IssuerMetadata } from "oauth4webapi";
export {
  AuthError as MonoCloudAuthBaseError,
  ConfigurationError as MonoCloudValidationError,
  ProviderError as MonoCloudOPError,
  TokenError as MonoCloudTokenError,
  UnavailableError as MonoCloudHttpError,
} from "./errors";
export type { ClaimsCache as ICache, ClaimsCache as IIntrospectionCache, Rule as ProtectOptions } from "./types";
export type ClientAuthMethod = Settings["clientAuthMethod"];

export interface MonoCloudBackendNodeClientOptions extends Partial<
  Omit<Settings, "issuer" | "groupsClaim" | "groupsMatchAll">
> {
  tenantDomain?: string;
  groupOptions?: { groupsClaim?: string; matchAll?: boolean };
}

/** `clockSkew` is read from `MONOCLOUD_BACKEND_CLOCK_SKEW`. */
function variableOf(option: string): string {
  const name = option === "issuer" ? "tenantDomain" : option;
  return `MONOCLOUD_BACKEND_${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

const optionNames = Object.keys(settingsSchema.shape);
export const settingNames = optionNames.map(variableOf);

/** Options win over the environment. Throws one error that names every bad setting. */
export function readSettings(
  options: MonoCloudBackendNodeClientOptions = {},
  env: Record<string, string | undefined> = process.env,
): Settings {
  const { tenantDomain, groupOptions, cache, replayStore, fetcher, logger, ...rest } = options;
  const dependencies: Dependencies = { cache, replayStore, fetcher, logger };
  const { groupsClaim, matchAll, ...unknownOptions } = groupOptions ?? {};
  // A misspelt `matchAll` must not fall back to "any one", so what is left over goes to the strict schema.
  const unknownEntries = Object.entries(unknownOptions).map(([name, value]) => [`groupOptions.${name}`, value]);
  const given: Record<string, unknown> = { ...rest, ...Object.fromEntries(unknownEntries) };
  given.issuer ??= tenantDomain;
  given.groupsClaim ??= groupsClaim;
  given.groupsMatchAll ??= matchAll;
  for (const option of optionNames) given[option] ??= env[variableOf(option)]?.trim() || undefined;

  const { data, error } = settingsSchema.safeParse(given);
  const problems = error
    ? error.issues.map(({ path: [option], message }) =>
        typeof option === "string"
          ? `${variableOf(option)}: ${given[option] === undefined ? "is required" : message}`
          : message,
      )
    : findConflicts(data).map(([option, message]) => `${variableOf(option)}: ${message}`);
  if (!data || problems.length > 0) throw new ConfigurationError(...problems);
  return { ...data, ...dependencies };
}

export class MonoCloudBackendNodeClient extends AccessTokenValidator {
  constructor(options?: MonoCloudBackendNodeClientOptions) {
    super(readSettings(options));
  }
}
