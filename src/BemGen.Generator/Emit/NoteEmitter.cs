using BemGen.Catalogs;
using BemGen.Styles;

namespace BemGen.Emit;

/// <summary>Writes the attributes that tell a referencing project of the classes here, on a class that nothing uses, so that trimming drops them.</summary>
internal static class NoteEmitter
{
    public static void WriteClasses(CodeWriter code, List<Entity> blocks)
    {
        var facts = blocks.SelectMany(block => block.Elements.Prepend(block))
            .SelectMany(entity => entity.Flags.Prepend<Member>(entity))
            .Select(member => member.Best)
            .OfType<ClassFact>()
            .Where(fact => fact.State is null && fact.Class.IndexOf(' ') < 0);
        var byNaming = facts.GroupBy(fact => fact.Convention, fact => fact.Class);
        Write(code, byNaming.Select(classes => new LibraryNote(LibraryNotes.NamingOf(classes.Key), string.Join(" ", classes))));
    }

    public static IEnumerable<GeneratedFile> ForeignBlocks(EquatableArray<string> blocks)
    {
        if (blocks.Count == 0)
        {
            return [];
        }

        var code = new CodeWriter();
        code.Line(ShardEmitter.Header);
        Write(code, [new LibraryNote(LibraryNotes.Foreign, string.Join(" ", blocks))]);
        return [new GeneratedFile("ForeignBlocks.g.cs", code.ToString())];
    }

    private static void Write(CodeWriter code, IEnumerable<LibraryNote> notes)
    {
        var dot = LibraryNotes.TypeName.LastIndexOf('.');
        code.Gap();
        code.Open($"namespace {LibraryNotes.TypeName[..dot]}");
        foreach (var note in notes)
        {
            code.Line($"[BemClasses({Escape.Literal(note.Naming)}, {Escape.Literal(note.Classes)})]");
        }

        code.Line($"static partial class {LibraryNotes.TypeName[(dot + 1)..]} {{ }}");
        code.Close();
    }
}
