using BemGen.Benchmarks.Builds;
using BemGen.Checks;
using BemGen.Inputs;
using BemGen.Projects;
using BemGen.Styles;

namespace BemGen.Benchmarks.Compilers;

/// <summary>
/// Sets the classes that BemGen finds in a design system's sources beside those that sass or less writes.
/// </summary>
internal static class CompilerComparison
{
    private static readonly string[] Compilers = ["sass@1.109.0", "less@4.9.1"];

    /// <summary>With names, it takes only the systems that start with one, and lists the classes that differ. Any difference gives exit code 1.</summary>
    public static void Run(string[] names)
    {
        var folder = Npm.Install("compilers", Compilers.Concat(DesignSystem.All.Select(system => system.Package)));
        Console.WriteLine(
            "| Design system | Syntax | Compiler's classes | Found | Missed | Of other settings or empty rules | Invented | BEM003 and BEM004 |"
        );
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|--:|");
        foreach (
            var system in DesignSystem.All.Where(system =>
                names is [] || names.Any(name => system.Name.StartsWith(name, StringComparison.OrdinalIgnoreCase))
            )
        )
        {
            var entry = $"entry-{StableHash.Long(system.ToString()):x}.{system.Extension}";
            File.WriteAllText($"{folder}/{entry}", system.Entry);
            var compiled = Compile(folder, entry);
            var styles = ReadAsInputs(folder, entry, DesignSystem.LoadPaths);
            var found = styles.Inputs.SelectMany(sheet => sheet.Classes).ToLookup(each => each.Name);
            var missed = compiled.Where(name => !found.Contains(name)).ToList();
            var extra = found
                .Where(each => !compiled.Contains(each.Key))
                .ToLookup(each => each.Any(one => one.IsWritten), each => each.Key);
            var reports = styles
                .Inputs.SelectMany(sheet => SheetChecks.Check(sheet, styles, default))
                .Where(finding => finding.Kind.Id is "BEM003" or "BEM004")
                .ToList();
            Console.WriteLine(
                FormattableString.Invariant(
                    $"| {system.Name} | {system.Extension} | {compiled.Count:N0} | {compiled.Count - missed.Count:N0} | {missed.Count} | {extra[false].Count():N0} | {extra[true].Count()} | {reports.Count} |"
                )
            );
            if (missed.Count > 0 || extra[true].Any())
            {
                Environment.ExitCode = 1;
            }

            if (names is not [])
            {
                List("missed", missed);
                List("other", extra[false]);
                List("invented", extra[true]);
                reports
                    .Take(6)
                    .ToList()
                    .ForEach(report =>
                        Console.WriteLine($"  {ProjectPath.Display(folder, report.Path ?? "")}: {report.Message}")
                    );
            }
        }
    }

    private static void List(string label, IEnumerable<string> classes)
    {
        var all = classes.ToList();
        Console.Write(
            all is []
                ? ""
                : $"  {label}: {string.Join(' ', all.Where((_, index) => index % (1 + (all.Count / 16)) == 0))}\n"
        );
    }

    private static HashSet<string> Compile(string folder, string entry)
    {
        var output = $"{folder}/{entry}.out";
        if (!File.Exists(output))
        {
            string[] command = entry.EndsWith(".less", StringComparison.Ordinal)
                ?
                [
                    "node_modules/less/bin/lessc",
                    "--js",
                    "--math=always",
                    "--silent",
                    "--include-path=node_modules",
                    entry,
                ]
                :
                [
                    "node_modules/sass/sass.js",
                    "--quiet",
                    .. DesignSystem.LoadPaths.Select(path => "--load-path=" + path),
                    entry,
                ];
            File.WriteAllText(output, Npm.Run(folder, "node", command));
        }

        return ClassesOf(output);
    }

    public static HashSet<string> ClassesOf(string cssFile)
    {
        var css = SheetReader.ReadAfresh(
            File.ReadAllText(cssFile),
            isUnicode: true,
            Reading.MadeUp.File("compiled.css"),
            default
        );
        return [.. css.Sheet.Classes.Select(found => found.Name)];
    }

    // Every file that the entry loads is made an input that is reported on, as if the project had written it.
    public static ProjectStyles ReadAsInputs(string folder, string entry, IEnumerable<string> loadPaths)
    {
        (InputManifest Manifest, FilePack Pack) Load(IEnumerable<string> inputs)
        {
            var items = new ProjectItems(folder, new ProjectItem("project", _ => ""))
            {
                Styles = [.. inputs.Select(path => new ProjectItem(path, name => name == "Lint" ? "true" : ""))],
                LoadPaths = [.. loadPaths.Select(ProjectItem.Default)],
            };
            var assets = new WebAssets(items);
            var manifest = InputResolver.Resolve(items, assets, default);
            return (manifest, new StyleLoader(items, manifest, assets).Load(new LoadMemory(""), null, default));
        }

        var (manifest, pack) = Load(Load([entry]).Pack.Files.Select(file => file.Path).Append(entry));
        var sheets = manifest.Files.Select(file =>
            SheetReader.Read(File.ReadAllText(file.FullPath), isUnicode: true, file, default)
        );
        return ProjectStyles.GetOrCreate(
            manifest,
            [.. sheets],
            LoadedStyles.GetOrRead(pack, manifest, default),
            default
        );
    }
}
