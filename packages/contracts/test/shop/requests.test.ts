import { expect, test } from "vitest";
import { fieldErrors } from "../../src/fields";
import { newInvoice } from "../../src/invoices";
import { productChanges } from "../../src/products";

const line = { description: "Mug", quantity: 1, unitPriceCents: 1250 };
const errorsOf = (schema, input) => fieldErrors(schema.safeParse(input).error);

test("an invoice keeps none of the fields that the server sets", () => {
  const order = { customer: "Ann", lines: [line] };
  expect(newInvoice.parse({ ...order, status: "paid", totalCents: 1 })).toEqual(order);
});

test("each bad field of an invoice is named by its path", () => {
  expect(errorsOf(newInvoice, { lines: [line, { ...line, unitPriceCents: 12.5 }] })).toEqual([
    { field: "customer", message: "Required" },
    { field: "lines.1.unitPriceCents", message: "Must be a whole number of cents" },
  ]);
});

test("too many bad lines get one error, not one each", () => {
  expect(errorsOf(newInvoice, { customer: "Ann", lines: Array(101).fill({}) })).toEqual([
    { field: "lines", message: "At most 100 lines" },
  ]);
});

test("a change to a product needs one known field", () => {
  expect(productChanges.parse({ priceCents: 0 })).toEqual({ priceCents: 0 });
  expect(errorsOf(productChanges, { price: 1 })).toEqual([
    { field: "body", message: "Give a name, priceCents or description" },
  ]);
});
