import { expect, test } from "@jest/globals";
import { CORPUS, corpusProject, describeShared } from "../support/corpus.ts";
import { expectSoundMocks, generateMocks } from "./helpers.ts";

describeShared("mocks for real projects", () => {
  test.each(CORPUS)("%s: every mock compiles and survives the round trip", async (name) => {
    const { api, compile } = await generateMocks(corpusProject(name));
    compile();
    expect(expectSoundMocks(api)).toBeGreaterThanOrEqual(70);
  });
});
