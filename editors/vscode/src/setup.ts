import { commands, ProgressLocation, window, workspace } from "vscode";
import { candidates, firstThatRuns, installGlobally, type Tool } from "./tool";

export const pathSetting = "bemgen.path";

export function findTool(folder: string | undefined): Promise<Tool | undefined> {
  return firstThatRuns(candidates(chosenPath()), folder);
}

/** Tells the user that the tool is missing. Resolves to true once it is installed. */
export async function offerWayOut(): Promise<boolean> {
  if (chosenPath() !== "") {
    if (await window.showErrorMessage(`BemGen cannot run '${chosenPath()}'.`, "Open the setting")) {
      await commands.executeCommand("workbench.action.openSettings", pathSetting);
    }

    return false;
  }

  const message = "BemGen needs the .NET tool BemGen.Tool to complete and check classes.";
  const isWanted = await window.showInformationMessage(message, "Install it");
  return isWanted !== undefined && install();
}

async function install(): Promise<boolean> {
  try {
    const progress = { location: ProgressLocation.Notification, title: "Installing BemGen.Tool" };
    await window.withProgress(progress, installGlobally);
    return true;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    void window.showErrorMessage(`BemGen.Tool was not installed. It needs the .NET SDK 8 or later. ${cause}`);
    return false;
  }
}

function chosenPath(): string {
  return workspace.getConfiguration().get(pathSetting, "");
}
