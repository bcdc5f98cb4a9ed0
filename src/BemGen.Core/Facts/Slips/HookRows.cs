using BemGen.Code;
using BemGen.Markup;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>
/// Finds the markup that a library's script fills in, such as an editor's toolbar: sibling elements, each with one class
/// of the library's family that has no rule.
/// </summary>
internal sealed class HookRows(ProjectStyles styles, KnownClasses known, WrittenClasses written)
{
    private const int FewestOtherHooks = 2;

    /// <summary>Whether a class that looks like a slip of <paramref name="near"/> is one more hook of such a row.</summary>
    public bool Contain(Document document, ClassValue value, string near)
    {
        if (value is not AttributeValue { Words: [var word], Tag: { Parent: not null } tag } || !IsLeftToLibrary(near))
        {
            return false;
        }

        var family = Families.Of(word.Text);
        var otherHooks =
            from other in document.Values.OfType<AttributeValue>()
            where other.Tag.Parent == tag.Parent && other is { IsOfElement: true, Words.Count: 1 }
            let name = other.Words[0].Text
            where name != word.Text && Families.Of(name) == family && known.Find(name) is null
            select name;
        return otherHooks.Distinct().Take(FewestOtherHooks).Count() == FewestOtherHooks;
    }

    private bool IsLeftToLibrary(string name) =>
        known.Find(name) is not null && styles.Own.Find(name) is null && !written.IsWritten(name);
}
