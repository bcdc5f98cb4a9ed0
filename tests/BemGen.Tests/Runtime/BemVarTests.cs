using System.Text.Json;

namespace BemGen.Tests.Runtime;

public class BemVarTests
{
    private static readonly BemVar Gap = new("--gap", "var(--gap)");

    [Theory]
    [InlineData("calc(1px + var(--a, 2px))", "calc(1px + var(--a, 2px))")]
    [InlineData("url(data:a;b) \"x;\\\"y\"", "url(data:a;b) \"x;\\\"y\"")]
    [InlineData("red; top: 0", "red\\; top: 0")]
    [InlineData("calc(1px", "calc\\(1px")]
    public void A_whole_value_stays_and_any_other_is_escaped(string value, string expected) =>
        Assert.Equal($"--gap: {expected}", Gap.Set(value));

    [Fact]
    public void An_interpolated_value_is_the_same_in_every_culture()
    {
        var culture = (System.Globalization.CultureInfo)System.Globalization.CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        var text = "";
        var thread = new Thread(() => text = Gap.Set($"{12.5}%")) { CurrentCulture = culture };
        thread.Start();
        thread.Join();

        Assert.Equal("--gap: 12.5%", text);
    }

    [Fact]
    public void A_property_is_a_key_in_JSON()
    {
        var json = JsonSerializer.Serialize(new Dictionary<BemVar, int> { [Gap] = 1 });

        Assert.Equal("--gap", Assert.Single(JsonSerializer.Deserialize<Dictionary<BemVar, int>>(json)!).Key.Name);
    }

    [Fact]
    public void Numbers_and_properties_are_values_and_null_is_none() =>
        Assert.Equal(
            "--gap: 1.5; --gap: 2; --gap: var(--gap)",
            Gap.Set(1.5) + Gap.Set(" ") + Gap.Set((int?)2) + Gap.Set((int?)null) + Gap.Set(Gap)
        );

    [Theory]
    [InlineData("calc(1px + 2px)")]
    [InlineData("red; top: 0")]
    public void Set_allocates_only_its_result(string value)
    {
        static long Allocated(Func<string> make)
        {
            make();
            var before = GC.GetAllocatedBytesForCurrentThread();
            make();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var length = Gap.Set(value).ToString().Length;

        Assert.Equal(Allocated(() => new string('a', length)), Allocated(() => Gap.Set(value)));
    }

    [Fact]
    public void Values_are_written_as_their_text_and_what_was_stored_before_still_reads()
    {
        var menu = new BemBuilder("menu").Modifier("open");

        Assert.Equal(
            """["menu menu--open","menu--open","var(--gap)","--gap: 1"]""",
            JsonSerializer.Serialize(new object[] { menu, menu.WithoutBase(), Gap, Gap.Set(1) })
        );
        Assert.Equal(
            [BemClass.Empty, BemClass.Empty.Mix("a b")],
            JsonSerializer.Deserialize<BemClass[]>("""[{}, "a b"]""")!
        );
    }
}
