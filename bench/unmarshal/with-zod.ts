import * as z from "zod";
import type { Decode } from "./serve.ts";

const Data = z.object({
  issues: z.array(
    z.object({
      __typename: z.literal("Issue"),
      id: z.string(),
      number: z.int(),
      title: z.string(),
      state: z.enum(["OPEN", "CLOSED"]),
      locked: z.boolean(),
      score: z.number(),
      comments: z.int(),
      milestone: z.string().nullable(),
      labels: z.array(z.string()),
      createdAt: z.coerce.date(),
      author: z
        .object({ __typename: z.literal("User"), id: z.string(), login: z.string() })
        .nullable(),
      rank: z.int(),
    }),
  ),
});

function decoderOf(schema: z.ZodType): Decode {
  return (text) => schema.parse((JSON.parse(text) as { data: unknown }).data);
}

export function zodDecoder(): Decode {
  return decoderOf(Data);
}

export function compiledZodDecoder(): Decode {
  // Unless strict, a schema that cannot be compiled is silently left as it is.
  return decoderOf(z.compile(Data, { strict: true }));
}
