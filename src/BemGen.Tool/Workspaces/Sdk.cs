using Microsoft.Build.Locator;

namespace BemGen.Tool.Workspaces;

/// <summary>Loads the MSBuild of the newest installed SDK. A process can have only one.</summary>
internal static class Sdk
{
    private static readonly object Gate = new();

    public static bool IsLoaded => MSBuildLocator.IsRegistered;

    public static void Load()
    {
        lock (Gate)
        {
            if (MSBuildLocator.IsRegistered)
            {
                return;
            }

            // This resolver would download a project's SDKs from its package feeds.
            Environment.SetEnvironmentVariable("MSBUILDDISABLENUGETSDKRESOLVER", "1");

            // Not the project's folder: its global.json may pin an SDK that is not installed, and the .NET host then
            // prints to standard output. Any SDK finds the same stylesheets.
            var options = new VisualStudioInstanceQueryOptions
            {
                DiscoveryTypes = DiscoveryType.DotNetSdk,
                WorkingDirectory = System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(),
            };
            try
            {
                MSBuildLocator.RegisterInstance(MSBuildLocator.QueryVisualStudioInstances(options).First());
            }
            catch (InvalidOperationException)
            {
                throw new UserError("No .NET SDK was found. Install version 8 or later.");
            }
        }
    }
}
