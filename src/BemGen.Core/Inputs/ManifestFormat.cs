using System.Globalization;
using System.Text;
using BemGen.Naming;

namespace BemGen.Inputs;

/// <summary>One record a line, with tabs between its fields. Written under obj by each build, so it needs no version.</summary>
internal static class ManifestFormat
{
    public static string Write(InputManifest manifest)
    {
        var text = new StringBuilder();
        void Line(params string?[] fields) => text.Append(string.Join("\t", fields.Select(Escape))).Append('\n');

        var numbers = new Dictionary<InputSettings, int>();
        foreach (var settings in manifest.Files.Select(file => file.Settings).Prepend(manifest.Defaults).Distinct())
        {
            numbers.Add(settings, numbers.Count);
            var (convention, grammar) = (settings.Convention, settings.Convention.Grammar);
            Line("settings", settings.Catalog, grammar.ElementDelimiter, grammar.ModifierDelimiter, grammar.ValueDelimiter,
                grammar.Words.Pattern, convention.Prefixes, convention.StatePrefixes);
        }

        foreach (var file in manifest.Files)
        {
            Line("file", Number((int)file.Kind), file.FullPath, file.DisplayPath, Number(numbers[file.Settings]),
                file.Lint ? "lint" : "", Number(file.Level), file.Entity, file.Misfit);
        }

        foreach (var problem in manifest.Problems)
        {
            Line("problem", problem);
        }

        Line("project", manifest.ProjectFolder, manifest.Namespace, manifest.IsPublic ? "public" : "internal");
        return text.ToString();
    }

    /// <summary>Null for a file that is cut short or was edited; the next build writes it again.</summary>
    public static InputManifest? Read(string text)
    {
        List<InputSettings> settings = [];
        List<InputFile> files = [];
        List<string> problems = [];
        try
        {
            foreach (var line in text.Split('\n'))
            {
                switch (line.Split('\t').Select(Unescape).ToArray())
                {
                    case ["settings", var catalog, var element, var modifier, var value, var pattern, var prefixes, var states]:
                        settings.Add(new(catalog, new Convention(new NameGrammar(element, modifier, OrNull(value), pattern), prefixes, states)));
                        break;
                    case ["file", var kind, var path, var display, var number, var lint, var level, var entity, var misfit]:
                        files.Add(new((InputKind)Number(kind), path, display, settings[Number(number)], lint.Length > 0)
                        {
                            Level = Number(level),
                            Entity = OrNull(entity),
                            Misfit = OrNull(misfit),
                        });
                        break;
                    case ["problem", var problem]:
                        problems.Add(problem);
                        break;
                    case ["project", var folder, var @namespace, var accessibility]:
                        return new InputManifest(folder, @namespace, accessibility == "public", settings[0], files, problems);
                }
            }

            return null;
        }
        catch (Exception e) when (e is ArgumentException or FormatException or OverflowException)
        {
            return null;
        }
    }

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static string? OrNull(string field) => field.Length == 0 ? null : field;

    private static string Escape(string? field) => (field ?? "").Replace("%", "%25").Replace("\t", "%09").Replace("\n", "%0A").Replace("\r", "%0D");

    private static string Unescape(string field) =>
        field.IndexOf('%') < 0 ? field : field.Replace("%0D", "\r").Replace("%0A", "\n").Replace("%09", "\t").Replace("%25", "%");
}
