import { createClient } from "typeqlient/runtime";
import { createPost, getUser, search } from "./generated/index.ts";
import { startServer } from "./server.ts";

const server = await startServer();
const client = createClient({ url: server.url });

// A query. The server sends `createdAt` as a string, and it arrives as a Date.
const { user } = await getUser(client, { login: "ada" });
if (user) {
  console.log(`Query: ${user.name} joined in ${user.createdAt.getUTCFullYear()}`);
  console.log(`  createdAt is a Date: ${user.createdAt instanceof Date}`);
}

// A mutation.
const { createPost: post } = await createPost(client, { author: "ada", title: "Ada's notes" });
console.log(`Mutation: created post ${post.id}, "${post.title}"`);

// A union, which narrows on `__typename`.
const { search: results } = await search(client, { text: "Ada" });
console.log(`Union: found ${results.length} results`);
for (const result of results) {
  switch (result.__typename) {
    case "User":
      console.log(`  the user ${result.name}`);
      break;
    case "Post":
      console.log(`  the post "${result.title}" by ${result.author.login}`);
      break;
    default:
      console.log(`  a ${result.__typename}, which only a newer server knows`);
  }
}

server.close();
