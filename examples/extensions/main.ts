import { createClient } from "typeqlient/runtime";
import { listProducts, loadProductStock } from "./generated/index.ts";
import { startServer } from "./server.ts";

const server = await startServer();
const client = createClient({ url: server.url });

// `__all` selected sku, name, stock and tags.
const { products } = await listProducts(client);
for (const { sku, name, stock, tags, maker } of products) {
  console.log(`${sku}: ${name} by ${maker.name}, ${stock} in stock, tags [${tags.join()}]`);
}

// `@entity` made this function of the fragment ProductStock.
const entities = await loadProductStock(client, [{ sku: "pen" }, { sku: "quill" }]);
for (const entity of entities) {
  console.log(entity ? `Entity: ${entity.name}, ${entity.stock} in stock` : "Entity: not found");
}

server.close();
