using System.Collections.Concurrent;
using BemGen.Frameworks;
using BemGen.Styles;

namespace BemGen.Facts;

/// <summary>Which of the known frameworks a project has, and so which classes are set for it.</summary>
internal sealed class FrameworkUses(ProjectStyles styles, IProjectHost host)
{
    private readonly ConcurrentDictionary<Framework, ClassUse?> _signs = new();

    public IEnumerable<(Framework Framework, ClassUse Use)> Of(string name) =>
        from framework in KnownFrameworks.All
        where framework.MaySet(name) && framework.SinceDotNet <= styles.Manifest.DotNetVersion
        let sign = _signs.GetOrAdd(framework, FindSign)
        where sign is not null
        select (framework, sign);

    private ClassUse? FindSign(Framework framework)
    {
        ClassUse At(string path, TextSpan span = default) => new(UseKind.Framework, path, span, framework.Name);

        var packages = styles
            .Manifest.OutsideCode.Where(code => framework.IsNamedBy(code.Name))
            .Select(code => At(code.Path));
        var links =
            from document in host.Documents
            from link in document.Links.Concat(document.Scripts)
            where framework.IsNamedBy(link.Url)
            select At(document.Path);
        var signs =
            from document in host.Documents
            from sign in framework.Signs
            let start = document.Text.IndexOf(sign, StringComparison.Ordinal)
            where start >= 0
            select At(document.Path, new TextSpan(start, sign.Length));
        return framework.IsAlwaysOn ? At("") : signs.Concat(packages).Concat(links).FirstOrDefault();
    }
}
