using BemGen.Catalogs;

namespace BemGen.Emit;

/// <summary>Writes what stands above a member: its doc comment, and <c>[Obsolete]</c> where its rule says <c>@deprecated</c>.</summary>
internal static class HoverText
{
    private const int MaxFiles = 12;

    public static void Write(CodeWriter code, Member member)
    {
        var doc = member.Best?.Doc;
        code.Gap();
        code.Line($"/// <summary><c>.{Escape.Xml(member.Class)}</c>{(doc?.Comment is { } comment ? ": " + Escape.Xml(comment) : "")}");
        if (doc?.Declarations?.Split('\n') is { } lines)
        {
            for (var i = 0; i < lines.Length; i++)
            {
                code.Line($"/// {(i == 0 ? "<code>" : "")}{Escape.Xml(lines[i])}{(i == lines.Length - 1 ? "</code>" : "")}");
            }
        }

        code.Line($"/// <para>{Escape.Xml(Files(member))}</para></summary>");
        if (doc?.Deprecation is { } reason)
        {
            code.Line(reason.Length == 0 ? "[global::System.Obsolete]" : $"[global::System.Obsolete({Escape.Literal(reason)})]");
        }
    }

    public static void Write(CodeWriter code, string summaryXml)
    {
        code.Gap();
        code.Line($"/// <summary>{summaryXml}</summary>");
    }

    private static string Files(Member member)
    {
        if (member.Facts is [var only])
        {
            return only.File.DisplayPath;
        }

        var files = member.Facts.Where(fact => fact.IsFileName || ReferenceEquals(fact, member.Best)).Select(fact => fact.File.DisplayPath).Distinct().ToList();
        return files.Count == 0 ? "No rule of its own; its elements or modifiers imply it."
            : string.Join(", ", files.Take(MaxFiles)) + (files.Count > MaxFiles ? ", …" : "");
    }
}
