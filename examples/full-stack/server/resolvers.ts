import { GraphQLError, GraphQLScalarType } from "graphql";
import { Repeater } from "graphql-yoga";
import { formatMoney, Money, parseMoney } from "../money.ts";
import type { OrderStatus, Resolvers } from "./generated/resolvers.ts";
import type { OrderRow, Store } from "./store.ts";

const NEXT: Partial<Record<OrderStatus, OrderStatus>> = { PLACED: "SHIPPED", SHIPPED: "DELIVERED" };

export function createResolvers(store: Store): Resolvers {
  const watchers = new Set<(order: OrderRow) => void>();

  function findOrder(id: string): OrderRow {
    const order = store.order(id);
    if (!order) throw new GraphQLError(`There is no order ${id}.`);
    return order;
  }

  return {
    Money: new GraphQLScalarType({
      name: "Money",
      serialize: (money) => formatMoney(money as Money),
      parseValue: parseMoney,
    }),
    Query: {
      orders: () => store.orders(),
    },
    Mutation: {
      placeOrder: (_, { customer, items }) => store.addOrder(customer, items),
      advanceOrder: (_, { id }) => {
        const status = NEXT[findOrder(id).status];
        if (!status) throw new GraphQLError(`Order ${id} has been delivered.`);
        store.setStatus(id, status);
        const order = findOrder(id);
        for (const watcher of watchers) watcher(order);
        return order;
      },
    },
    Subscription: {
      order: {
        subscribe: (_, { id }) =>
          new Repeater<{ order: OrderRow }>(async (push, stopped) => {
            const watcher = (order: OrderRow) => order.id === id && push({ order });
            void watcher(findOrder(id));
            watchers.add(watcher);
            await stopped;
            watchers.delete(watcher);
          }),
      },
    },
    Order: {
      items: ({ id }) => store.itemsOf(id),
      total: ({ id }) =>
        new Money(store.itemsOf(id).reduce((sum, item) => sum + item.quantity * item.cents, 0)),
    },
    Item: {
      price: ({ cents }) => new Money(cents),
    },
  };
}
