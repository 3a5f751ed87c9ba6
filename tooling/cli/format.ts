import { run } from "../stack/processes/run";
import { command } from "./command";

export default command("format", "Format every file with Prettier.").action(() =>
  run("prettier", ["--write", "--log-level=warn", "."]),
);
