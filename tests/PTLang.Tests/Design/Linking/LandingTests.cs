using PTLang.Design.Checks;
using PTLang.Pipeline.Checking;
using PTLang.Tests.Support;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Design.Linking;

public class LandingTests
{
    // The joist's 19.5 + 12 kip compress a spring of 100 kip/in by 0.315 in.
    [Fact]
    public void What_goes_straight_on_into_a_column_compresses_its_spring()
    {
        const string Sprung = "support A on 2 { spring = 100 kip / 1 in }; load end { reaction = joist.A, at = grid(A, 2) }";
        var plate = Check(Joist(), Floor("deck", Sprung)).Plates.Single().Design.Results.Floor.Plate;

        Near.Equal(0.315, plate.Columns.Single(column => column.Name is "A/2").Settlement);
        Assert.Single(plate.Columns, column => column.Settlement != 0);
    }

    // With a spring that holds nothing, the edge spans the 40 ft between its corners.
    [Fact]
    public void A_plate_on_a_soft_spring_also_sags_from_its_firm_supports()
    {
        static double Worst(string supports) =>
            Check(Floor("deck", $"analysis = plate; {supports}"))
                .Frames.SelectMany(frame => frame.Design.Checks)
                .Where(check => check.Kind == CheckKind.EdgeDeflection && check.Note!.StartsWith("live", StringComparison.Ordinal))
                .Max(check => check.Rating!.Value.Demand);

        // As a beam 22 ft wide it sags between wL⁴/384EI and 5 times that: 91.7 × 480⁴/(384 × 4.03e6 × 11264) = 0.28 in.
        Assert.InRange(Worst("support A..B on 2 { spring = 0.1 kip / 1 in }"), 0.28, 1.4);
    }

    // A sixth of the 24 in post is 4 in.
    [Theory]
    [InlineData("load end { reaction = joist.A, at = grid(A, 2) + [4 in, 0] }", false)]
    [InlineData("load end { reaction = joist.A, at = grid(A, 2) + [5 in, 0] }", true)]
    public void A_reaction_outside_the_middle_third_of_a_column_is_named(string load, bool named) =>
        Assert.Equal(named, IsDoubted(Check(Joist(), Floor("deck", load))));

    // ψ2 is 0.8 for storage, and 0.3 for offices.
    [Theory]
    [InlineData(Aci, "sustained = 80%")]
    [InlineData(Eurocode, "category = E")]
    public void Live_load_that_lasts_longer_than_that_of_the_member_below_is_named(string code, string store)
    {
        const string Load = "load end on 1-3 { reaction = joist.A, at = 50% }";

        Assert.True(IsDoubted(Check(Joist(store, code), Girder(Load, code))));
        Assert.False(IsDoubted(Check(Joist(store, code), Girder($"{Load}; {store}", code))));
        Assert.False(IsDoubted(Check(Joist("", code), Girder($"{Load}; {store}", code))));
    }

    private static bool IsDoubted(CheckedFile file) =>
        file.Frames.SelectMany(frame => frame.Design.NotChecked).Any(check => check.Kind == CheckKind.LinkedLoad);
}
