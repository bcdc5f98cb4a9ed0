namespace BemGen.Catalogs;

/// <summary>Classes that wanted one C# name, with the names that they got.</summary>
internal sealed record NameClash(string Wanted, IReadOnlyList<Member> Members);

/// <summary>Names the members of one scope so that a name never comes to mean another class: of two that want it, neither gets it.</summary>
internal static class SiblingNames
{
    private static readonly HashSet<string> ObjectMembers = ["Equals", "ReferenceEquals", "ToString", "GetHashCode", "GetType", "MemberwiseClone", "Finalize"];

    public static bool IsObjectMember(string name) => ObjectMembers.Contains(name);

    public static bool IsBuilderMember(string name) => name is "Mix" or "MixFrom" || IsObjectMember(name);

    public static void Assign(IReadOnlyList<Member> siblings, Func<string, bool> isReserved, List<NameClash> clashes)
    {
        foreach (var member in siblings)
        {
            var plain = member.PlainName;
            member.Name = plain.Length == 0 ? Identifiers.Exact("", member.OwnText) : isReserved(plain) ? plain + "_" : plain;
        }

        if (siblings.Count < 2 || new HashSet<string>(siblings.Select(member => member.Name)).Count == siblings.Count)
        {
            return;
        }

        clashes.AddRange(Rivals(siblings).Select(rivals => new NameClash(rivals.Key, [.. rivals])));
        Rename(siblings, member => Identifiers.Exact(member.PlainName, member.OwnText));
        Rename(siblings, member => Identifiers.Exact(member.PlainName, member.Class));
        Rename(siblings, member => Identifiers.Hashed(member.PlainName, member.Identity));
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
