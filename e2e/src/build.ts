import { build } from "@monoshop/tooling/stack/build";

/** The tests run the production builds, so those must be of the code as it is now. */
export default (): Promise<void> => build();
