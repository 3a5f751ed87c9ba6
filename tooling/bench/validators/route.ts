export const PATH = "/products/1";
export const PRODUCT = { id: 1, name: "Desk lamp", priceCents: 4900 };
export const AUDIENCE = "https://bench.invalid";
export const SCOPE = "products:read";
