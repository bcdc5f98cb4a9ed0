using BemGen.Code;
using BemGen.Markup;

namespace BemGen.Checks;

/// <summary>BEM101 for the classes that a <c>BemBuilder</c> makes, at the argument that is wrong.</summary>
internal static class BuilderCheck
{
    public static IEnumerable<Finding> Check(Document document, BuiltClass built, ClassJudge judge)
    {
        // A wrong element has its own finding, at the call that names it.
        var hasWrongOwner =
            !built.IsElement && built.Owner is { } owner && judge.Judge(owner, Evidence.Certain).Kind is not null;
        if (!built.IsWhole || hasWrongOwner)
        {
            return [];
        }

        var verdict = built.IsKey ? judge.JudgeKey(built.Class) : judge.Judge(built.Class, Evidence.Certain);
        if (verdict.Kind is null)
        {
            return [];
        }

        var finding = new Finding(verdict.Kind, document.Path, built.Words[^1].Span, verdict.Message)
        {
            Class = built.IsKey ? null : built.Class,
        };
        foreach (var word in built.Words)
        {
            if (verdict.Meant is { } meant && PartInPlaceOf(word.InClass, built.Class, meant) is { } part)
            {
                return
                [
                    finding with
                    {
                        Span = word.Span,
                        Replacement = word.IsLiteral && Escape.IsPlain(part) ? part : null,
                    },
                ];
            }
        }

        return [finding];
    }

    /// <summary>What another class has where this one has a part, if the two differ nowhere else.</summary>
    public static string? PartInPlaceOf(TextSpan part, string name, string other)
    {
        var (before, after) = (name[..part.Start], name[part.End..]);
        var differsOnlyThere =
            other.Length > before.Length + after.Length
            && other.StartsWithOrdinal(before)
            && other.EndsWithOrdinal(after);
        return differsOnlyThere ? other[before.Length..^after.Length] : null;
    }
}
