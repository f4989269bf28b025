import { shop } from "./client/shop.ts";
import { startServer } from "./server/server.ts";

// Name a file to keep the orders between runs.
const server = await startServer(process.argv[2] ?? ":memory:");
await shop(server.url);
server.close();
