import { oidcProvider } from "./oidc-provider";
import type { Provider } from "./provider";

export const providers: Provider[] = [oidcProvider];
