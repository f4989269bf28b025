import { requestHash, requestText, type Model } from "@typeqlient/core";

/** The JSON for `exportOperations`. Users safelist from it, so its format may not change. */
export function printExportedOperations(model: Model): string {
  const operations = model.operations.map((operation) => ({
    operationName: operation.name,
    query: requestText(model, operation),
    sourceLocation: operation.sourceLocation,
    sha256: requestHash(model, operation),
  }));
  return `${JSON.stringify({ operations }, null, 2)}\n`;
}
