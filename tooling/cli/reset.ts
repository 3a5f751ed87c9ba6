import { apiSettingName } from "@monoshop/config";
import { loadEnvironment } from "../stack/settings/environment";
import { isOurs, readPlan } from "../stack/settings/plan";
import { Stack } from "../stack/stack";
import { command } from "./command";

export default command(
  "reset",
  "Return the APIs' embedded databases to the seed data, running or not. Sessions, keys and secrets stay.",
).action(async () => {
  const plan = readPlan(loadEnvironment());
  const names = plan.apis.filter(({ url }) => isOurs(url)).map(({ name }) => name);
  const report = names.map((name) =>
    plan.databaseUrls[name]
      ? `${name}: left alone, since ${apiSettingName(name, "DATABASE_URL")} names a database of your own`
      : `${name}: back to the seed data`,
  );
  const stack = new Stack(plan, { isPartial: true, onLine() {} });
  await stack.prepare(names, { reset: true }).finally(() => stack.stop());
  console.log(report.join("\n"));
});
