import type { WireFormat } from "@typeqlient/core";

/** The runtime function that reads each format, and the one that writes it if that is another. */
export const FORMATS: Record<WireFormat, { unmarshal: string; marshal?: string }> = {
  string: { unmarshal: "asString" },
  boolean: { unmarshal: "asBoolean" },
  int: { unmarshal: "asInt" },
  float: { unmarshal: "asFloat" },
  id: { unmarshal: "asID" },
  "numeric-id": { unmarshal: "asNumericID" },
  "date-time": { unmarshal: "asDateTime", marshal: "dateToDateTime" },
  date: { unmarshal: "asDateOnly", marshal: "dateToDateOnly" },
  "epoch-ms": { unmarshal: "asEpochMillis", marshal: "dateToEpochMillis" },
  "epoch-s": { unmarshal: "asEpochSeconds", marshal: "dateToEpochSeconds" },
  "bigint-string": { unmarshal: "asBigInt", marshal: "bigIntToString" },
  "bigint-number": { unmarshal: "asBigInt", marshal: "bigIntToNumber" },
  object: { unmarshal: "asObject" },
  opaque: { unmarshal: "asOpaque" },
};
