import { createClient } from "typeqlient/runtime";
import { createSSEClient } from "typeqlient/runtime/sse";
import { formatMoney, Money } from "../money.ts";
import { advanceOrder, listOrders, placeOrder, watchOrder } from "./generated/index.ts";
import type { Receipt } from "./generated/index.ts";

function printReceipt({ id, customer, status, items, total }: Receipt): void {
  console.log(`Order ${id} for ${customer} is ${status}`);
  for (const { quantity, product, price } of items) {
    console.log(`  ${quantity} x ${product} at $${formatMoney(price)}`);
  }
  console.log(`  total $${formatMoney(total)}`);
}

/** Places an order, follows it until it is delivered, and reads it back. */
export async function shop(url: string): Promise<void> {
  const client = createClient({ url });
  const live = createSSEClient({ url });

  const { placeOrder: placed } = await placeOrder(client, {
    customer: "Ada",
    items: [
      { product: "Notebook", quantity: 2, price: new Money(450) },
      { product: "Pen", price: new Money(1225) },
    ],
  });
  printReceipt(placed);

  for await (const { order } of watchOrder(live, { id: placed.id })) {
    console.log(`Live: ${order.status}`);
    if (order.status === "DELIVERED") break;
    await advanceOrder(client, { id: placed.id });
  }
  await live.close();

  const { orders } = await listOrders(client);
  orders.forEach(printReceipt);
}
