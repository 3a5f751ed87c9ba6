import { startTestApi } from "@monoshop/service/testing";
import { afterAll } from "vitest";
import { api } from "../src/api";

// The strict profile would refuse a client's token that has no `sub`.
export const app = await startTestApi(api, { MONOCLOUD_BACKEND_STRICT_JWT_PROFILE: "false" });
afterAll(app.close);

export const line = { description: "Mug", quantity: 2, unitPriceCents: 1250 };
export const order = { customer: "Harbour Café", lines: [line] };

export const issue = async (user, fields = {}) => (await user.post("/invoices", { ...order, ...fields })).body;
export const atOnce = (count, send) => Promise.all(Array.from({ length: count }, (_, n) => send(n)));
