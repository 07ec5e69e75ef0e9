using PTLang.Engine.Plan;
using PTLang.Tests.Support;
using static PTLang.Tests.Compiler.Plates.PlanSamples;

namespace PTLang.Tests.Compiler.Plates;

/// <summary>The compiler refuses these, so no mesh is ever begun.</summary>
public class PlanLimitTests
{
    [Fact]
    public void Too_many_points_are_refused()
    {
        var circle = Enumerable.Range(0, 5001).Select(i => PlanPoint.Toward(2 * Math.PI * i / 5001) * 1200);

        AssertRefused(Drawn("", $"outline {{ points = {Plans.Written(circle)} }}"), "5,000 points");
    }

    [Theory]
    [InlineData("[2100 ft, 34 ft]", "", "2,000 ft from end to end")]
    [InlineData("[900 ft, 900 ft]", "", "1,000,000 unknowns")]
    [InlineData("[450 ft, 450 ft]", "mesh = fine", "Remove 'mesh = fine'")]
    public void Too_large_a_slab_is_refused(string corner, string body, string words) =>
        AssertRefused(Drawn(body, $"outline {{ corners = [[-2 ft, -2 ft], {corner}] }}"), words);

    [Fact]
    public void Too_many_panels_are_refused() => AssertRefused(Bays(60, 'T', ""), "1,000 panels");

    [Fact]
    public void Too_many_loads_are_refused() =>
        AssertRefused(
            Bays(20, 'P', string.Join('\n', Enumerable.Range(0, 50).Select(i => $"load l{i} on all {{ dead = 1 psf }}"))),
            "5,000,000 loads"
        );

    [Fact]
    public void A_floor_of_20_by_15_bays_is_allowed() =>
        Assert.Equal(21 * 16, FloorOf(Bays(20, 'P', "load on all { live = 50 psf }")).Plate.Columns.Count);

    private static string Bays(int count, char last, string body) =>
        Drawn(
            body,
            "analysis = plate",
            grid: $"along x {{ span 1..{count + 1} {{ length = 30 ft }} }}; along y {{ span A..{last} {{ length = 30 ft }} }}"
        );

    private static void AssertRefused(string text, string words)
    {
        var compilation = Frames.Compile(text);
        var error = Assert.Single(compilation.Diagnostics, each => each.IsError);

        Assert.Equal("PT1009", error.Kind.Code);
        Assert.Contains(words, error.Message);
        Assert.Empty(compilation.Plates);
    }
}
