using System.Text.RegularExpressions;

namespace BemGen.Core.Tests;

public partial class LayoutTests
{
    private static readonly string Source = Path.Combine(Repository.Root, "src");

    public static TheoryData<string> Projects =>
        [.. Directory.GetDirectories(Source).Select(path => new DirectoryInfo(path).Name)];

    // The folders of Sass/ are the parts of one interpreter, whose statements, scopes and values hold each other.
    public static TheoryData<string> FoldersWithSubfolders =>
        [
            "BemGen.Bundler",
            "BemGen.Generator",
            .. Directory
                .GetDirectories(Path.Combine(Source, "BemGen.Core"))
                .Select(path => new DirectoryInfo(path))
                .Where(folder => folder.Name is not ("bin" or "obj" or "Sass") && folder.GetDirectories().Length > 0)
                .Select(folder => $"BemGen.Core/{folder.Name}"),
        ];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_depends_on_one_that_depends_on_it(string project)
    {
        var folders = FoldersOf(project);
        var needs = folders.ToDictionary(
            folder => folder.Namespace,
            folder => folders.Select(other => other.Namespace).Where(folder.Uses).ToList()
        );

        Assert.Empty(InCycles(needs));
    }

    [Theory]
    [MemberData(nameof(FoldersWithSubfolders))]
    public void No_subfolder_depends_on_one_that_depends_on_it(string folder)
    {
        var root = Path.Combine(Source, folder);

        // A file beside the subfolders may use them or serve them, so each such file counts by itself.
        var parts = Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .GroupBy(
                path => Path.GetRelativePath(root, path).Split('/', '\\')[0],
                path => Remarks().Replace(File.ReadAllText(path), "")
            )
            .Where(part => part.Key is not ("bin" or "obj"))
            .ToDictionary(part => part.Key, string.Concat);
        bool Uses(string text, string other) =>
            TypeName().Matches(other).Any(type => Regex.IsMatch(text, $@"(?<!\.)\b{type.Groups[1]}\b"));

        Assert.Empty(
            InCycles(
                parts.ToDictionary(
                    part => part.Key,
                    part => parts.Keys.Where(other => other != part.Key && Uses(part.Value, parts[other])).ToList()
                )
            )
        );
    }

    [Fact]
    public void Core_knows_no_host()
    {
        var references = typeof(BemGen.Checks.DiagnosticKinds).Assembly.GetReferencedAssemblies();
        Assert.DoesNotContain(references, name => name.FullName.StartsWith("Microsoft.", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Source_is_linked_only_from_Core(string project)
    {
        var links = LinkedSource().Matches(Repository.Read($"src/{project}/{project}.csproj"));
        Assert.All(links, link => Assert.Contains("BemGen.Core/", link.Value));
    }

    // Whatever remains once the folders that need no other are taken off is in a cycle, or needs one.
    private static IEnumerable<string> InCycles(Dictionary<string, List<string>> needs)
    {
        while (needs.Keys.FirstOrDefault(folder => !needs[folder].Exists(needs.ContainsKey)) is { } leaf)
        {
            needs.Remove(leaf);
        }

        return needs.Select(each => $"{each.Key} needs {string.Join(' ', each.Value.Where(needs.ContainsKey))}");
    }

    [GeneratedRegex(
        @"^(?:internal|public) (?:\w+ )*?(?:class|record|struct|enum|interface) ([A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex TypeName();

    [GeneratedRegex(@"//.*|""[^""\n]*""")]
    private static partial Regex Remarks();

    private static List<Folder> FoldersOf(string project)
    {
        var root = Path.Combine(Source, project);
        var files = Directory
            .GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(path => Path.GetRelativePath(root, path).Split('/', '\\') is [not ("bin" or "obj"), _, ..])
            .Select(File.ReadAllText);
        var byNamespace = files.GroupBy(text => Namespace().Match(text).Groups[1].Value);
        return [.. byNamespace.Select(texts => new Folder(texts.Key, string.Concat(texts)))];
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex("<Compile Include=\"[^\"]*")]
    private static partial Regex LinkedSource();

    private sealed record Folder(string Namespace, string Text)
    {
        public bool Uses(string other) =>
            other != Namespace && Regex.IsMatch(Text, $@"\b{Regex.Escape(other)}(;|\.[A-Z]\w*[^\w;.])");
    }
}
