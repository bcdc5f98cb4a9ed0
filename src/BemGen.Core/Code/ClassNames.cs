namespace BemGen.Code;

/// <summary>Tells by its name that a variable, member or attribute holds classes.</summary>
internal static class ClassNames
{
    private static readonly string[] Endings = ["Class", "Classes", "ClassName", "ClassNames", "ClassList"];

    // Their values are expressions of JavaScript.
    private static readonly string[] OthersPrefixes = ["data-", "ng-", "v-", "x-", "@"];

    public static bool IsClassName(ReadOnlySpan<char> name)
    {
        name = name.TrimStart('_');
        foreach (var ending in Endings)
        {
            var isAlone =
                name.Length == ending.Length && name.Equals(ending.AsSpan(), StringComparison.OrdinalIgnoreCase);
            if (isAlone || name.EndsWith(ending.AsSpan()))
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsClassAttribute(string name, bool isOnComponent)
    {
        if (name == "class")
        {
            return true;
        }
        if (name != "Mix" && !name.ContainsIgnoreCase("class") && !name.HasAtIgnoreCase(0, "x-"))
        {
            return false;
        }

        var isBinding =
            name.IndexOfAny([':', '[', '.']) >= 0
            || Array.Exists(OthersPrefixes, prefix => name.HasAtIgnoreCase(0, prefix));
        var isNamedSo =
            name.EndsWithIgnoreCase("-class") || name.EndsWithIgnoreCase("-classes") || IsClassName(name.AsSpan());
        var isTransition =
            name.HasAtIgnoreCase(0, "x-transition:enter") || name.HasAtIgnoreCase(0, "x-transition:leave");
        return (isTransition && !name.Contains(".")) || (!isBinding && (isNamedSo || (isOnComponent && name == "Mix")));
    }

    /// <summary>
    /// Whether a component's parameter takes a function that gives classes, as <c>RowClassFunc</c> does.
    /// </summary>
    public static bool IsClassFunction(string name) =>
        Array.Exists(["ClassFunc", "ClassSelector", "ClassProvider", "ClassGetter"], name.EndsWithOrdinal);
}
