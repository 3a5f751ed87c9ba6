import { MonoCloudTokenError, type MonoCloudBackendNodeClient } from "@monoshop/api-auth";
import { readServiceSettings } from "@monoshop/service";
import { createValidator } from "@monoshop/service/validator";
import { generateKeyPair, SignJWT } from "jose";
import type { Plan } from "../stack/settings/plan";
import { apiService } from "../stack/settings/services";
import { notChecked, ok, type Finding } from "./finding";
import { failedCall } from "./network";

/** The validator that this API runs, with the settings that it gets. */
export function validatorOf(plan: Plan, api: Plan["apis"][number]): MonoCloudBackendNodeClient {
  const settings = readServiceSettings({ ...apiService(plan, api).env, DATABASE_URL: "postgres://" });
  return createValidator(api.name, settings, { logger: { warn() {} } });
}

/** An API can have its own way to the provider. It can refuse a stranger's token only once it has been there. */
export async function checkApis(plan: Plan, isProviderFound: boolean): Promise<Finding[]> {
  if (!isProviderFound) return [notChecked("Their way to the provider", "the web app did not find it either")];
  const { privateKey } = await generateKeyPair("ES256");
  const token = await new SignJWT().setProtectedHeader({ alg: "ES256", typ: "at+jwt", kid: "doctor" }).sign(privateKey);
  const fix = "Check MONOCLOUD_BACKEND_INTERNAL_URL, INSECURE_HTTP_HOSTS and the other MONOCLOUD_BACKEND_ settings.";
  const findings = plan.apis.map(async (api) => {
    try {
      await validatorOf(plan, api).validateAccessToken(token);
    } catch (error) {
      if (!(error instanceof MonoCloudTokenError))
        return failedCall(`${api.name}: asking the provider`, error, plan.env, fix);
    }
    return ok(`${api.name} reaches the provider`);
  });
  return Promise.all(findings);
}
