import { fieldErrors } from "@monoshop/contracts/fields";
import { invoiceLine, newInvoice } from "@monoshop/contracts/invoices";
import { z } from "zod";
import { invalid, type Result } from "@/gateway/result";
import { parseQuantity } from "./quantity";

// The contract's own rules, with a product's id in place of its name and price.
const line = invoiceLine.pick({ quantity: true }).extend({ productId: z.string() });
const draft = newInvoice.extend({ lines: newInvoice.shape.lines.in.pipe(line.array()) });

export function readInvoiceForm(form: FormData): Result<z.output<typeof draft>> {
  const lines = form.getAll("productId").map((productId, n) => {
    return { productId, quantity: parseQuantity(String(form.get(`lines.${n}.quantity`))) };
  });
  const { data, error } = draft.safeParse({ customer: form.get("customer") ?? "", lines });
  return data ? { ok: true, data } : invalid(fieldErrors(error));
}
