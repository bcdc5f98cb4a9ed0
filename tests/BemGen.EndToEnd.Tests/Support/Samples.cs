using System.Xml.Linq;

namespace BemGen.EndToEnd.Tests.Support;

internal static class Samples
{
    /// <summary>
    /// A sample as a user's own project, which has the packed packages in place of the checkout's projects.
    /// </summary>
    public static Consumer Copy(string name)
    {
        var sample = Path.Combine(Repository.Root, "samples", name);
        var user = new Consumer().WithFilesOf(sample, name);
        var project = XElement.Load(Path.Combine(sample, $"{name}.csproj"));
        var usesComponents = project.Descendants("ProjectReference").Any();
        project.Descendants("ProjectReference").Remove();
        foreach (var reference in project.Descendants("PackageReference"))
        {
            reference.SetAttributeValue("Version", VersionOf((string?)reference.Attribute("Include")));
        }

        var package = usesComponents ? Consumer.Package.Replace("BemGen", "BemGen.Blazor") : Consumer.Package;
        return user.Project(name, ".Web", package + string.Concat(project.Elements()));
    }

    public static Consumer WithFilesOf(this Consumer user, string sample, string name)
    {
        foreach (var path in Directory.GetFiles(sample, "*", SearchOption.AllDirectories))
        {
            var file = Path.GetRelativePath(sample, path);
            if (file.Split('/', '\\')[0] is not ("bin" or "obj"))
            {
                user.With($"{name}/{file}", File.ReadAllText(path));
            }
        }

        return user;
    }

    private static string? VersionOf(string? package)
    {
        var versions = XElement.Parse(Repository.Read("Directory.Packages.props")).Descendants("PackageVersion");
        return (string?)versions.Single(each => (string?)each.Attribute("Include") == package).Attribute("Version");
    }
}
