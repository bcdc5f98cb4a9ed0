using BemGen.Frameworks;
using BemGen.Inputs;
using BemGen.Styles;

namespace BemGen.Facts;

internal enum GapKind
{
    /// <summary>An import that finds no file.</summary>
    Import,

    /// <summary>A link to a file that is not there, or a link or an import of another host.</summary>
    Link,

    /// <summary>A loaded stylesheet that cannot be read whole.</summary>
    Unreadable,

    /// <summary>A design system that the project asks for, and whose CSS is nowhere in sight.</summary>
    DesignSystem,

    /// <summary>A NuGet package that is not restored.</summary>
    Package,

    /// <summary>The unknown app of a library.</summary>
    App,

    /// <summary>The rules that Tailwind writes once markup has their classes.</summary>
    Utilities,
}

/// <summary>What closes a gap.</summary>
/// <param name="Advice">A sentence without its full stop.</param>
/// <param name="Folder">Where to run the command that it names.</param>
internal sealed record Cure(string Advice, string? Folder = null);

/// <summary>A stylesheet that a page may load, and that BemGen cannot read.</summary>
/// <param name="Kind">Why it cannot.</param>
/// <param name="Name">Its URL, its path, or the name of its package.</param>
/// <param name="Path">The file that asks for it.</param>
/// <param name="Cure">Null where nothing closes it.</param>
internal sealed record Gap(GapKind Kind, string Name, string Path, Cure? Cure)
{
    /// <summary>Where <see cref="Path"/> asks for it.</summary>
    public TextSpan Span { get; init; }

    /// <summary>The design system or font service that it is known to be. Null where it could hold any class.</summary>
    public Framework? System { get; init; }

    /// <summary>The version of a design system that its URL names. It holds no class that this version dropped.</summary>
    public Release? Release { get; init; }

    /// <summary>Whether a stylesheet is surely missing. A package or an app may bring none.</summary>
    public bool IsSure => Kind is not (GapKind.Package or GapKind.App);

    public Reason Reason =>
        new(
            Kind switch
            {
                GapKind.Package => $"the package '{Name}' is not restored",
                GapKind.App => "the app that hosts this project is not known",
                GapKind.Utilities => $"{Name} writes rules for the classes that markup has",
                GapKind.DesignSystem => $"the stylesheet of '{Name}' is out of sight",
                _ => $"the stylesheet '{Name}' is out of sight",
            },
            Path,
            Span
        );

    /// <summary>Whether it is known to have utilities such as <c>mt-2</c>, or is of the packages that often do.</summary>
    public bool MayBeFramework =>
        System is not null || !IsSure || Kind == GapKind.Utilities || Name.Contains(Authorship.AssetUrlPrefix);

    public bool MayHold(string name) =>
        System?.Families?.Contains(Families.Of(name)) != false && Release?.Dropped.ContainsKey(name) != true;

    /// <summary>Whether it is surely where a family comes from, as <c>kit-frontend/all</c> is for <c>kit-button</c>.</summary>
    public bool IsHomeOf(string name)
    {
        var family = Families.Of(name);
        return System?.Families is not null
            ? System.Prefix == family
            : Kind is GapKind.Import or GapKind.Link or GapKind.Unreadable
                && Name.Runs(char.IsLetterOrDigit)
                    .Any(word => word.In(Name).Equals(family, StringComparison.OrdinalIgnoreCase));
    }
}
