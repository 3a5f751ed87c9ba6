import { invoice, invoiceSummary } from "@monoshop/contracts/invoices";
import { startTestApi } from "@monoshop/service/testing";
import { expect, onTestFinished, test } from "vitest";
import { api } from "../src/api";
import { invoices } from "../src/schema";
import { seed } from "../src/seed";
import { app, order } from "./fixture";

test("someone with no invoices has totals of zero", async () => {
  const zero = { count: 0, totalCents: 0 };
  const { body } = await app.newUser().get("/invoices/summary");
  expect(body).toEqual({ byStatus: { pending: zero, paid: zero }, byMonth: [] });
});

test("totals go by status and by UTC month, whatever the database's time zone", async () => {
  const tokyo = await startTestApi(api, { DATABASE_URL: `${app.env.DATABASE_URL}?options=-c%20timezone%3DAsia/Tokyo` });
  onTestFinished(tokyo.close);
  const rows = [
    ["2025-03-01T00:00:00Z", "pending", 3_000_000_000],
    ["2024-12-31T23:59:59Z", "paid", 1],
    ["2024-12-02T00:00:00Z", "paid", 20],
    ["2024-12-03T00:00:00Z", "pending", 300],
  ];
  const common = { ...order, issuer: tokyo.issuer, subject: "ann" };
  await tokyo.db
    .insert(invoices)
    .values(rows.map(([at, status, totalCents]) => ({ ...common, createdAt: new Date(at), status, totalCents })));

  expect((await tokyo.newUser({ sub: "ann" }).get("/invoices/summary")).body).toEqual({
    byStatus: { pending: { count: 2, totalCents: 3_000_000_300 }, paid: { count: 2, totalCents: 21 } },
    byMonth: [
      { month: "2024-12", pendingCents: 300, paidCents: 21 },
      { month: "2025-03", pendingCents: 3_000_000_000, paidCents: 0 },
    ],
  });
});

test("the seed gives each reader months of paid and pending invoices, all in the past", async () => {
  const readers = ["admin", "clerk", "viewer"];
  await seed(
    app.db,
    readers.map((subject) => ({ issuer: app.issuer, subject })),
  );
  for (const reader of readers.map(app.as)) {
    const all = invoice.array().parse((await reader.get("/invoices")).body);
    expect(new Set(all.map(({ status }) => status))).toEqual(new Set(["pending", "paid"]));
    expect(Math.max(...all.map((one) => Date.parse(one.paidAt ?? one.createdAt)))).toBeLessThan(Date.now());
    expect((await reader.get("/invoices/summary")).body.byMonth.length).toBeGreaterThan(4);
  }
});

test("a total that a JSON number would round is a string of digits", async () => {
  const amounts = { pending: [Number.MAX_SAFE_INTEGER, 2], paid: [Number.MAX_SAFE_INTEGER] };
  const common = { ...order, issuer: app.issuer, subject: "rich", createdAt: new Date("2025-03-01") };
  const rows = Object.entries(amounts).flatMap(([status, all]) =>
    all.map((totalCents) => ({ ...common, status, totalCents })),
  );
  await app.db.insert(invoices).values(rows);
  expect(invoiceSummary.parse((await app.newUser({ sub: "rich" }).get("/invoices/summary")).body)).toEqual({
    byStatus: {
      pending: { count: 2, totalCents: "9007199254740993" },
      paid: { count: 1, totalCents: 9007199254740991 },
    },
    byMonth: [{ month: "2025-03", pendingCents: "9007199254740993", paidCents: 9007199254740991 }],
  });
});
