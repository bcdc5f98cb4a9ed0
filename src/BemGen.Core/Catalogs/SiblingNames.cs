namespace BemGen.Catalogs;

/// <summary>Classes that wanted one C# name, with the names that they got.</summary>
internal sealed record NameClash(string Wanted, IReadOnlyList<Member> Members)
{
    /// <summary>The key whose enum wanted the name of the one member.</summary>
    public Key? LostEnum { get; init; }
}

/// <summary>
/// Names the members of one scope so that a name never comes to mean another class: of two that want it, neither gets
/// it.
/// </summary>
internal static class SiblingNames
{
    private static readonly HashSet<string> ObjectMembers =
    [
        "Equals",
        "ReferenceEquals",
        "ToString",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "Finalize",
    ];

    public static bool IsObjectMember(string name) => ObjectMembers.Contains(name);

    public static bool IsBuilderMember(string name) => name is "Mix" or "MixFrom" || IsObjectMember(name);

    public static void Assign(IReadOnlyList<Member> siblings, Func<string, bool> isReserved, List<NameClash> clashes)
    {
        foreach (var member in siblings)
        {
            member.Name = member.PlainName switch
            {
                "" => Identifiers.Exact("", member.OwnText),
                var plain when isReserved(plain) => plain + "_",
                var plain => plain,
            };
        }

        if (siblings.Count < 2 || new HashSet<string>(siblings.Select(member => member.Name)).Count == siblings.Count)
        {
            return;
        }

        clashes.AddRange(Rivals(siblings).Select(rivals => new NameClash(rivals.Key, [.. rivals])));
        Rename(siblings, member => Identifiers.Exact(member.PlainName, member.OwnText));

        // Two classes may clash even when spelled out. If only one of them existed, it would have that spelled-out
        // name, so neither may get it now.
        var spellings = siblings.ToLookup(member => member.PlainName, member => member.Name);
        var mayBeInUse = new HashSet<string>(
            spellings.Where(names => names.Distinct().Count() > 1).SelectMany(names => names)
        );
        Rename(siblings, member => ByClass(member, mayBeInUse));
        Rename(siblings, member => Identifiers.Hashed(member.PlainName, member.Identity));
    }

    private static string ByClass(Member member, HashSet<string> mayBeInUse)
    {
        var name = Identifiers.Exact(member.PlainName, member.Class);
        return mayBeInUse.Contains(name) ? Identifiers.Exact(member.PlainName, "." + member.Class) : name;
    }

    private static List<IGrouping<string, Member>> Rivals(IReadOnlyList<Member> siblings) =>
        [.. siblings.GroupBy(member => member.Name).Where(rivals => rivals.Count() > 1)];

    private static void Rename(IReadOnlyList<Member> siblings, Func<Member, string> name)
    {
        foreach (var member in Rivals(siblings).SelectMany(rivals => rivals))
        {
            member.Name = name(member);
        }
    }
}
