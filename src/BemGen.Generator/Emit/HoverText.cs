using BemGen.Catalogs;
using BemGen.Inputs;

namespace BemGen.Emit;

/// <summary>
/// Writes what stands above a member: its doc comment, and <c>[Obsolete]</c> where its rule says <c>@deprecated</c>.
/// </summary>
internal static class HoverText
{
    private const int MaxFiles = 12;

    public static void Write(CodeWriter code, Member member) =>
        Write(code, "." + member.Class, member.Best?.Doc, Files(member));

    public static void Write(CodeWriter code, string title, ClassDoc? doc, string filesXml)
    {
        code.Gap();
        code.Line(
            $"/// <summary><c>{Escape.Xml(title)}</c>{(doc?.Comment is { } comment ? ": " + Escape.Xml(comment) : "")}"
        );
        if (doc?.Declarations?.Split('\n') is { } lines)
        {
            for (var i = 0; i < lines.Length; i++)
            {
                code.Line(
                    $"/// {(i == 0 ? "<code>" : "")}{Escape.Xml(lines[i])}{(i == lines.Length - 1 ? "</code>" : "")}"
                );
            }
        }

        code.Line($"/// <para>{filesXml}</para></summary>");
        if (doc?.Deprecation is { } reason)
        {
            code.Line(
                reason.Length == 0
                    ? "[global::System.Obsolete]"
                    : $"[global::System.Obsolete({Escape.Literal(reason)})]"
            );
        }
    }

    public static void Write(CodeWriter code, string summaryXml)
    {
        code.Gap();
        code.Line($"/// <summary>{summaryXml}</summary>");
    }

    private static string Files(Member member)
    {
        var shown = member.Facts.Where(fact => fact.IsFileName || ReferenceEquals(fact, member.Best));
        var files = shown
            .GroupBy(fact => fact.File.DisplayPath)
            .Select(facts => Link(facts.FirstOrDefault(fact => !fact.IsFileName) ?? facts.First()))
            .ToList();
        if (files.Count == 0)
        {
            return "No rule of its own; its elements or modifiers imply it.";
        }

        var list = string.Join(", ", files.Take(MaxFiles)) + (files.Count > MaxFiles ? ", …" : "");
        return member.Best is { IsFileName: true } ? $"No rule has this class; it is the name of {list}" : list;
    }

    // A fact has a line only in an editor, so no full path reaches a real build.
    private static string Link(ClassFact fact)
    {
        var name = Escape.Xml(fact.File.DisplayPath);
        var url = ProjectPath.ToUrl(fact.File.FullPath);
        return fact.Line is { } line
            ? FormattableString.Invariant($"<see href=\"{url}#L{line + 1}\">{name}</see>")
            : name;
    }
}
