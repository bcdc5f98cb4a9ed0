import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** A way to run bemgen. Its own arguments come after these. */
export interface Tool {
  readonly command: string;
  readonly args: readonly string[];
}

const run = promisify(execFile);
const startTimeoutMs = 30_000;

/** The workspace's local tool comes first, since a team pins its version there. */
export function candidates(chosenPath: string): Tool[] {
  if (chosenPath !== "") {
    return [{ command: chosenPath, args: [] }];
  }

  // A first global tool is not on PATH before the next login.
  const home = process.env.DOTNET_CLI_HOME ?? homedir();
  return [
    { command: "dotnet", args: ["tool", "run", "bemgen", "--"] },
    { command: "bemgen", args: [] },
    { command: join(home, ".dotnet", "tools", "bemgen"), args: [] },
  ];
}

export async function firstThatRuns(tools: Tool[], folder: string | undefined): Promise<Tool | undefined> {
  for (const tool of tools) {
    try {
      await run(tool.command, [...tool.args, "--version"], { cwd: folder, timeout: startTimeoutMs });
      return tool;
    } catch {
      // It is not installed this way.
    }
  }

  return undefined;
}

export async function installGlobally(): Promise<void> {
  await run("dotnet", ["tool", "install", "--global", "BemGen.Tool"], { cwd: homedir() });
}
