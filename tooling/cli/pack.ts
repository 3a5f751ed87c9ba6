import { join } from "node:path";
import { packAll } from "../pack/all";
import { root } from "../stack/processes/run";
import { command } from "./command";

export default command("pack", "Write each app's bundle and each library's tarball to dist.").action(async () => {
  for (const name of await packAll(join(root, "dist"))) console.log(`dist/${name}`);
});
