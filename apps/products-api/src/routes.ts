import type { RouteTable } from "@monoshop/service";
import { createProduct, deleteProduct, getProduct, listProducts, updateProduct } from "./handlers";

// `protect` first checks the token's signature, issuer, audience and time, then the rule given here.
// A route that has no rule stops start-up.
export const routes: RouteTable<"products"> = (router, protect) => {
  router.get("/products", protect({ scopes: ["read:products"] }), listProducts);
  router.get("/products/:id", protect({ scopes: ["read:products"] }), getProduct);
  router.post("/products", protect({ scopes: ["write:products"] }), createProduct);
  router.patch("/products/:id", protect({ scopes: ["write:products"] }), updateProduct);
  router.delete("/products/:id", protect({ scopes: ["write:products"], groups: ["admin"] }), deleteProduct);
};
