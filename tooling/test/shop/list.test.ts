import { apis } from "@monoshop/config";
import { expect, test } from "vitest";
import { apis as documented } from "../../../packages/config/test/two-apis";

test("the shop's APIs have their documented ports, audiences and scopes", () => {
  expect(apis.slice(0, 2)).toMatchObject(documented);
});
