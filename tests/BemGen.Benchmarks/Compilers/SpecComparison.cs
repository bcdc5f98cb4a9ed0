using System.Text.RegularExpressions;
using BemGen.Checks;
using BemGen.Inputs;
using BemGen.Styles;
using BemGen.Tests;

namespace BemGen.Benchmarks.Compilers;

/// <summary>
/// Reads the test cases of sass/sass-spec and less/less.js, and compares the classes with those of the expected CSS. A
/// case may differ only if BemGen says so, with BEM003 or BEM004, or if known-differences.txt lists it.
/// </summary>
internal static partial class SpecComparison
{
    /// <param name="checkouts">The folders that hold the cases.</param>
    public static void Run(string[] checkouts)
    {
        var known = Repository.Read("tests/BemGen.Benchmarks/Compilers/known-differences.txt").Split('\n');
        foreach (var checkout in checkouts.Select(Path.GetFullPath).Select(ProjectPath.Normalize))
        {
            var unpacked = Unpack(checkout);
            var (cases, told, silent) = (0, 0, 0);
            foreach (var (input, output) in CasesIn(checkout).Concat(CasesIn(unpacked)))
            {
                var expected = CompilerComparison.ClassesOf(output);
                var styles = CompilerComparison.ReadAsInputs(
                    ProjectPath.Folder(input),
                    ProjectPath.FileName(input),
                    [checkout, unpacked]
                );
                var found = styles.Inputs.SelectMany(sheet => sheet.Classes).ToList();
                var missed = expected.Except(found.Select(each => each.Name)).Select(name => "-" + name);
                var invented = found
                    .Where(each => each.IsWritten)
                    .Select(each => each.Name)
                    .Except(expected)
                    .Select(name => "+" + name);
                var differences = missed.Concat(invented).ToList();
                cases += expected.Count + differences.Count > 0 ? 1 : 0;
                if (differences.Count > 0 && SaysSo(styles))
                {
                    told++;
                }
                else if (differences.Count > 0)
                {
                    silent++;
                    var name = ProjectPath.Folder(input.Replace(unpacked, ""));
                    if (!known.Contains(name))
                    {
                        Console.WriteLine($"{name}: {Escape.Printable(string.Join(' ', differences.Take(8)))}");
                        Environment.ExitCode = 1;
                    }
                }
            }

            Console.WriteLine(
                $"{checkout}: of {cases} cases with classes, {told} differ with BEM003 or BEM004, and {silent} in silence."
            );
        }
    }

    private static bool SaysSo(ProjectStyles styles) =>
        styles
            .Inputs.SelectMany(sheet => SheetChecks.Check(sheet, styles, default))
            .Any(finding =>
                finding.Kind == DiagnosticKinds.Unreadable || finding.Kind == DiagnosticKinds.NeedsCompiler
            );

    private static IEnumerable<(string Input, string Output)> CasesIn(string folder) =>
        from path in Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(ProjectPath.Normalize)
            .Order(StringComparer.Ordinal)
        let output = path.EndsWithOrdinal(".less")
            ? ProjectPath.WithoutExtension(path) + ".css"
            : ProjectPath.Folder(path) + "/output.css"
        where
            (
                path.EndsWithOrdinal(".less")
                || path.EndsWithOrdinal("/input.scss")
                || path.EndsWithOrdinal("/input.sass")
            ) && File.Exists(output)
        select (path, output);

    // sass-spec keeps many files in one .hrx archive, each after a line "<===> path".
    private static string Unpack(string checkout)
    {
        var folder = new TempFolder("specs");
        foreach (var archive in Directory.EnumerateFiles(checkout, "*.hrx", SearchOption.AllDirectories))
        {
            var parts = Boundary().Split(File.ReadAllText(archive));
            for (var i = 1; i + 1 < parts.Length; i += 2)
            {
                if (Dialects.FromPath(parts[i]) is not null && !parts[i].Contains(".."))
                {
                    folder.Write(
                        $"{Path.GetRelativePath(checkout, archive)[..^".hrx".Length]}/{parts[i]}",
                        parts[i + 1]
                    );
                }
            }
        }

        return folder.Path;
    }

    [GeneratedRegex(@"^<===> ?(.*)\n", RegexOptions.Multiline)]
    private static partial Regex Boundary();
}
