using BemGen.Code;
using BemGen.Css;

namespace BemGen.Markup;

/// <summary>The attributes of Alpine, Vue and htmx, and inline event handlers, whose values can name classes.</summary>
internal static class ClientAttributes
{
    private static readonly string[] ClassBindings = [":class", "x-bind:class", "v-bind:class"];
    private static readonly string[] ScriptPrefixes = ["x-on:", "v-on:", "hx-on", "x-init", "x-effect"];
    private static readonly string[] SelectorAttributes =
    [
        "hx-target",
        "hx-select",
        "hx-select-oob",
        "hx-include",
        "hx-indicator",
        "hx-disabled-elt",
        "hx-sync",
    ];
    private static readonly string[] ClassVerbs = ["add", "remove", "toggle"];

    /// <summary>Adds the attribute's classes to the document. False where it is none of these attributes.</summary>
    public static bool TryRead(Document document, Tag tag, TagAttribute attribute, CancellationToken cancellation)
    {
        // Most attributes are one of these.
        if (attribute.Name is "class" or "id" or "href" or "type" or "name" or "for" or "value")
        {
            return false;
        }

        var name = attribute.Name.ToLowerInvariant();
        name = name.StartsWithOrdinal("data-") ? name["data-".Length..] : name;
        if (tag.Kind == TagKind.Component && attribute.Name.Any(char.IsUpper))
        {
            return false;
        }

        if (ClassBindings.Contains(name))
        {
            document.AddScript(attribute.Value, cancellation, givesClasses: true);
        }
        else if (IsHandler(name, document) && attribute.Code.Count == 0)
        {
            document.AddScript(attribute.Value, cancellation);
        }
        else if (attribute.Code.Count > 0)
        {
            return false;
        }
        else if (SelectorAttributes.Contains(name) || name == "hx-trigger")
        {
            var selector = attribute.Value.In(document.Text);
            var start = name == "hx-trigger" ? selector.IndexAfter(0, "from:") : 0;
            var classes = new string(' ', start) + SelectorText.ClassesOnly(selector[start..], continuesName: false);
            Add(document, attribute, classes, isSelector: true);
        }
        else if (
            name == "classes"
            && attribute.Value.In(document.Text).Words() is [var first, _, ..]
            && ClassVerbs.Contains(first)
        )
        {
            Add(document, attribute, OperandsOnly(attribute.Value.In(document.Text)), isSelector: false);
        }
        else
        {
            return false;
        }

        return true;
    }

    private static bool IsHandler(string name, Document document)
    {
        var isNative = name.StartsWithOrdinal("on") && name.Length > "once".Length && name.All(char.IsLetter);
        var isShorthand = name.StartsWithOrdinal(document.Kind == Inputs.DocumentKind.Html ? "@" : "@@");
        return isNative || isShorthand || Array.Exists(ScriptPrefixes, name.StartsWithOrdinal);
    }

    // Of "add flash:1s, remove flash", all but the two classes becomes spaces.
    private static string OperandsOnly(string steps)
    {
        var kept = new string(' ', steps.Length).ToCharArray();
        var followsVerb = false;
        foreach (var word in steps.Runs(CssText.IsNameChar))
        {
            steps.CopyTo(word.Start, kept, word.Start, followsVerb ? word.Length : 0);
            followsVerb = !followsVerb && ClassVerbs.Contains(word.In(steps));
        }

        return new string(kept);
    }

    private static void Add(Document document, TagAttribute attribute, string classes, bool isSelector)
    {
        var words = new ClassWords();
        words.AddText(classes, classes, attribute.Value.Start);
        document.Values.Add(
            new ClassValue(Evidence.Certain, attribute.Value, words.Finish())
            {
                IsSelector = isSelector,
                IsUnquoted = true,
            }
        );
    }
}
