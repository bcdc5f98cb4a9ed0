namespace BemGen;

/// <summary>A folder whose file names are entities.</summary>
public sealed record BemLevel
{
    /// <summary>
    /// Names the folder, absolute or from the current directory. <c>*</c>, <c>?</c> and <c>**</c> name several.
    /// </summary>
    public BemLevel(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        Path = path;
    }

    /// <summary>The folder.</summary>
    public string Path { get; internal init; }

    /// <summary>How its files are named; <see cref="BemNaming.TwoDashes"/> by default.</summary>
    public BemNaming Naming
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Naming));
    } = BemNaming.TwoDashes;

    /// <summary>How its files are laid out; <see cref="BemScheme.Nested"/> by default.</summary>
    public BemScheme Scheme
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Scheme));
    }
}
