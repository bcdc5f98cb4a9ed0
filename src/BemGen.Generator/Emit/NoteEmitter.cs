using BemGen.Catalogs;
using BemGen.Styles;

namespace BemGen.Emit;

/// <summary>
/// Writes the attributes that tell a referencing project of the classes here, on a class that nothing uses, so that
/// trimming drops them.
/// </summary>
internal static class NoteEmitter
{
    public static void WriteClasses(CodeWriter code, List<Entity> blocks) => Write(code, LibraryNotes.Describe(blocks));

    public static IEnumerable<GeneratedFile> OfProject(EquatableArray<LibraryNote> notes)
    {
        if (notes.Count == 0)
        {
            return [];
        }

        var code = new CodeWriter();
        code.Line(ShardEmitter.Header);
        Write(code, notes);
        return [new GeneratedFile("LibraryNotes.g.cs", code.ToString())];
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
