# Lets Node run the generated TypeScript directly.
importExtension: .ts

generates:
  examples/basic/generated/:
    schema: examples/basic/schema.graphql
    documents: examples/basic/operations.graphql
    preset: typeqlient
    config:
      bindings:
        DateTime: Date
      mocks: true
