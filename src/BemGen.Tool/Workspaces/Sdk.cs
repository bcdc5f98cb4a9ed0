using Microsoft.Build.Locator;

namespace BemGen.Tool.Workspaces;

/// <summary>Loads the MSBuild of the SDK that would build in a folder. A process can have one.</summary>
internal static class Sdk
{
    private static readonly object Gate = new();

    public static void Load(string folder)
    {
        lock (Gate)
        {
            if (MSBuildLocator.IsRegistered)
            {
                return;
            }

            var options = new VisualStudioInstanceQueryOptions
            {
                DiscoveryTypes = DiscoveryType.DotNetSdk,
                WorkingDirectory = folder,
            };
            try
            {
                MSBuildLocator.RegisterInstance(MSBuildLocator.QueryVisualStudioInstances(options).First());
            }
            catch (InvalidOperationException)
            {
                throw new UserError(
                    "No .NET SDK was found for this folder. Install the one that its global.json asks for, or any from 8 on."
                );
            }
        }
    }
}
