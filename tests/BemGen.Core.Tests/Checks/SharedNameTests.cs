namespace BemGen.Core.Tests.Checks;

public class SharedNameTests
{
    [Fact]
    public void Each_class_is_told_the_names_that_both_got() =>
        Assert.All(
            Project.Css("[|.task-2|] {}").With("b.css", "[|.task2|] {}").Build().AssertMarks("BEM002"),
            message =>
                Assert.StartsWith(
                    "'task-2' and 'task2' would share the C# name 'Task2', so they are named 'Task2__task_2' and 'Task2__task2'.",
                    message
                )
        );

    [Theory]
    [InlineData("[|.a__b-c|], [|.a__bC|] {}")]
    [InlineData("[|.a--size-l|], [|.a--size_l|] {}")]
    [InlineData("[|.nav__x|], [|.Nav__y|] {}")]
    [InlineData("[|.a--b-c_x|], [|.a-b--c_y|] {}")]
    public void Siblings_of_any_kind_are_reported(string css) =>
        Assert.Equal(2, Project.Css(css).Build().AssertMarks("BEM002").Length);

    [Theory]
    [InlineData(".card__image, .card--image {}")]
    [InlineData(".tab--size_s, .tab-size {}")]
    [InlineData(".a__b-c, .d__bC {}")]
    [InlineData(".menu--mode, .menu--mode_radio {}")]
    [InlineData("/* bem-ignore */ .task-2, .task2 {}")]
    public void These_share_no_name(string css) => Assert.Empty(Project.Css(css).Build().AssertMarks("BEM002"));
}
