import assert from "node:assert/strict";
import { test } from "node:test";
import { candidates, firstThatRuns } from "../src/tool";

void test("a chosen path is the only candidate", () => {
  assert.deepEqual(candidates("/tools/bemgen"), [{ command: "/tools/bemgen", args: [] }]);
});

void test("the workspace's local tool comes before a global one", () => {
  const commands = candidates("").map((tool) => tool.command);
  assert.deepEqual(commands.slice(0, 2), ["dotnet", "bemgen"]);
});

void test("a tool that is missing or fails is passed over", async () => {
  const missing = { command: "./no-such-tool", args: [] };
  const failing = { command: process.execPath, args: ["-e", "process.exit(1)", "--"] };
  const working = { command: process.execPath, args: [] };

  assert.equal(await firstThatRuns([missing, failing, working], undefined), working);
  assert.equal(await firstThatRuns([missing, failing], undefined), undefined);
});
