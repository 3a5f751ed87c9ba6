// Stands in for the API list where a test needs two APIs, whatever the real list holds.
export const apis = ["products", "invoices"].map((name, n) => ({
  name,
  port: 4001 + n,
  audience: `http://api.monoshop.com/${name}`,
  scopes: [`read:${name}`, `write:${name}`],
}));
