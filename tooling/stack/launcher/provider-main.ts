// The local provider's process. It imports the API list and the accounts itself, so a change to them restarts it.
import { startProvider } from "@monoshop/mock-oidc";
import { providerOptions } from "../settings/local-provider";
import { readPlan } from "../settings/plan";

await startProvider(providerOptions(readPlan(process.env)));
