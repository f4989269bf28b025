// Subscribes, ends in the way it is told to, and must then exit by itself. Every time limit is an
// hour, so a timer that is left behind holds the process.
import { subscribeData } from "typeqlient/runtime";
import { createSSEClient } from "typeqlient/runtime/sse";
import { createWebSocketClient } from "typeqlient/runtime/ws";
import { WebSocket } from "ws";

const { url, protocol, ending } = JSON.parse(process.argv[2]);
const hour = 3_600_000;
const client = (protocol ? createWebSocketClient : createSSEClient)({
  url,
  protocol,
  webSocketImpl: WebSocket,
  connectTimeout: hour,
  keepAliveTimeout: hour,
  reconnect: { initialDelay: hour, maxDelay: hour },
});
const controller = new AbortController();
const operation = {
  name: "Feed",
  kind: "subscription",
  query: "subscription Feed{feed}",
  marshalVariables: () => ({}),
  unmarshalResponse: (json) => json,
};
const events = subscribeData(client, operation, {}, { signal: controller.signal });
const read = events.next().catch((error) => {
  if (error !== controller.signal.reason) throw error;
});

await new Promise((resolve) => setTimeout(resolve, ending.endsWith("connecting") ? 0 : 200));
if (ending === "break") await events.return();
else if (ending === "abort") controller.abort();
else await client.close();
await read;
console.log("ended");
