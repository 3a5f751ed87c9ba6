import { Command } from "commander";

/** Every command starts here, so each has `--help` and refuses what it does not know before it does anything. */
export function command(script: string, description: string): Command {
  return new Command(`npm run ${script} --`)
    .description(description)
    .allowExcessArguments()
    .hook("preAction", (self) => {
      // Commander would only count them.
      const expected = self.registeredArguments;
      const extra = expected.at(-1)?.variadic ? undefined : self.args[expected.length];
      if (extra !== undefined) self.error(`error: unknown argument '${extra}'`);
    })
    .showHelpAfterError(`For usage: npm run ${script} -- --help`);
}
