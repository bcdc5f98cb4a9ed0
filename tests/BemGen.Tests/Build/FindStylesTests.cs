using BemGen.Build;

namespace BemGen.Tests.Build;

public class FindStylesTests
{
    [Fact]
    public void Excluded_folders_are_left_out_and_other_peoples_files_are_no_default()
    {
        var folder =
            "a.css Ui/B.SCSS c.min.css wwwroot/lib/d.css e.txt node_modules/f.css web/node_modules/g.css .hidden/h.css Client/i.css out/j.css Ui/Client/k.css"
                .Split(' ')
                .Aggregate(new TempFolder(), (all, file) => all.Write(file, ""));
        var task = new FindBemStyles
        {
            ProjectDirectory = folder.Path,
            Excludes = $";**/node_modules/**;**/.*/**;\n  Client\\**;{folder["out"]}//**",
        };
        Assert.True(task.Execute());
        Assert.Equal(
            ["Ui/B.SCSS true", "Ui/Client/k.css true", "a.css true", "c.min.css false", "wwwroot/lib/d.css false"],
            task.Styles.Select(item => $"{item.ItemSpec.Replace('\\', '/')} {item.GetMetadata("IsDefault")}")
                .Order(StringComparer.Ordinal)
        );
    }
}
