// The codec for the Money scalar. The server and the client both use it.

export class Money {
  readonly cents: number;

  constructor(cents: number) {
    this.cents = cents;
  }
}

export function parseMoney(json: unknown): Money {
  if (typeof json !== "string" || !/^\d{1,12}\.\d\d$/.test(json)) {
    throw new TypeError('Money is a string such as "12.50".');
  }
  return new Money(Number(json.replace(".", "")));
}

export function formatMoney({ cents }: Money): string {
  return (cents / 100).toFixed(2);
}
