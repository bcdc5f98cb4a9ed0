import { commands, type ExtensionContext, type OutputChannel, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findTool, offerWayOut, pathSetting } from "./setup";

// By name and not by language, whose id depends on the other extensions.
// The tool reads the same kinds of file, and a test compares the two lists.
const files = "**/*.{razor,cshtml,html,htm,vue,cs,js,mjs,cjs,jsx,ts,mts,tsx,css,scss,sass,less,pcss,csproj}";

let client: LanguageClient | undefined;
let lastRestart = Promise.resolve();

/** VS Code calls this only in a trusted workspace, as package.json asks. */
export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("BemGen");
  context.subscriptions.push(
    log,
    commands.registerCommand("bemgen.restart", () => {
      restart(log);
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(pathSetting)) {
        restart(log);
      }
    }),
  );
  restart(log);
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) {
    await stopping.dispose();
  }
}

// One after the other, so that two servers never run.
function restart(log: OutputChannel): void {
  lastRestart = lastRestart
    .then(deactivate)
    .then(() => start(log))
    .catch((error: unknown) => {
      log.appendLine(String(error));
    });
}

async function start(log: OutputChannel): Promise<void> {
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath;
  const tool = await findTool(folder);
  if (tool === undefined) {
    // Not awaited: the user may never answer.
    void offerWayOut().then((isInstalled) => {
      if (isInstalled) {
        restart(log);
      }
    });
    return;
  }

  const server = { command: tool.command, args: [...tool.args, "lsp"], options: { cwd: folder } };
  const options = { documentSelector: [{ scheme: "file", pattern: files }], outputChannel: log };
  client = new LanguageClient("bemgen", "BemGen", server, options);
  await client.start();
}
