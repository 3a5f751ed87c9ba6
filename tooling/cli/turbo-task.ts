import type { Command } from "commander";
import { turbo } from "../stack/build";
import { command } from "./command";

export function turboTask(task: string, description: string): Command {
  return command(task, description)
    .argument("[flags...]", "passed to turbo, such as --filter=@monoshop/web")
    .allowUnknownOption()
    .action((flags: string[]) => turbo("run", task, ...flags));
}
