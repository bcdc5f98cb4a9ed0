using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using BemGen;
using BemGen.CompilerServices;

/// <summary>
/// What every builder can do. As extension methods, these lose to any method that a call found before.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1050", Justification = "Outside a namespace they need no using directive.")]
public static class BemGenExtensions
{
    /// <summary>
    /// The classes as one CSS selector, for tests and JS interop: <c>.button.button--disabled</c>. Each is escaped as
    /// by <c>CSS.escape</c>.
    /// </summary>
    public static string ToSelector<T>(this T builder)
        where T : struct, IBemClasses => CssSelector.FromClasses(builder.ToString() ?? "");

    /// <summary>The added classes alone, for <c>classList</c> and tests: all but the first.</summary>
    public static BemClass WithoutBase<T>(this T builder)
        where T : struct, IBemClasses =>
        builder.ToString() is { } text && text.IndexOf(' ') is >= 0 and var space ? new(text[(space + 1)..]) : default;

    /// <summary>
    /// Appends each of <paramref name="classes"/> that is not here yet. Null and blank ones add nothing.
    /// </summary>
    public static BemClass Mix<T>(this T builder, params string?[]? classes)
        where T : struct, IBemClasses =>
        (classes ?? []).Aggregate(new BemClass(builder.ToString() ?? ""), static (all, next) => all.Mix(next));

    /// <inheritdoc cref="Mix{T}"/>
    public static BemBuilder Mix(this BemBuilder builder, params string?[]? classes) =>
        (classes ?? []).Aggregate(builder, static (all, next) => all.Mix(next));
}
