"use server";

// Anyone can call a Server Action. These need no check of their own: the gateway sends nothing without a
// session, and the API decides what its token allows.
import { product, type Product } from "@monoshop/contracts/products";
import { redirect } from "next/navigation";
import { z } from "zod";
import { callApi } from "@/gateway";
import type { Failure, Result } from "@/gateway/result";
import { listAddress } from "./list-address";
import { readProductForm } from "./read-form";

export async function getProducts(query?: { q?: string; cursor?: string; limit?: number }): Promise<Result<Product[]>> {
  return callApi("products", { path: "/products", query, reply: product.array() });
}

export async function getProduct(id: string): Promise<Result<Product>> {
  return callApi("products", { path: "/products/:id", id, reply: product });
}

/** One call for them all. An id that names no product is left out, whatever its shape. */
export async function findProducts(ids: string[]): Promise<Result<Product[]>> {
  const wellFormed = ids.filter((id) => product.shape.id.safeParse(id).success);
  if (wellFormed.length === 0) return { ok: true, data: [] };
  const query = { ids: wellFormed.join(), limit: wellFormed.length };
  return callApi("products", { path: "/products", query, reply: product.array() });
}

/** With no id it creates one. */
export async function saveProduct(id: string | undefined, form: FormData): Promise<Failure> {
  const input = readProductForm(form);
  if (!input.ok) return input;
  const route = id
    ? ({ method: "PATCH", path: "/products/:id", id } as const)
    : ({ method: "POST", path: "/products" } as const);
  const result = await callApi("products", { ...route, body: input.data, reply: product });
  return result.ok ? redirect(listAddress(form.get("place"), id ? "saved" : "created")) : result;
}

export async function deleteProduct(id: string, place?: string): Promise<Failure> {
  const result = await callApi("products", { method: "DELETE", path: "/products/:id", id, reply: z.undefined() });
  return result.ok ? redirect(listAddress(place, "deleted")) : result;
}
