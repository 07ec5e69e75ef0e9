using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Engine.Model;
using PTLang.Tests.Support;
using static PTLang.Engine.Quantities.Units;
using static PTLang.Tests.Support.Linked;

namespace PTLang.Tests.Design.Linking;

public class ReductionTests
{
    private const string Annex = "annex local { area-reduction = UK }\n";

    // L/Lo = 0.25 + 15/√(KLL·AT), within 0.5 for one floor, 0.4 for more, and 0.8 for more of parking or storage.
    [Theory]
    [InlineData(200, 1, LiveUse.Ordinary, Carrier.Beam, 1)]
    [InlineData(450, 1, LiveUse.Ordinary, Carrier.Beam, 0.75)]
    [InlineData(900, 1, LiveUse.Ordinary, Carrier.Slab, 0.75)]
    [InlineData(900, 2, LiveUse.Ordinary, Carrier.Column, 0.5)]
    [InlineData(1800, 2, LiveUse.Ordinary, Carrier.ColumnAtCantilever, 0.5)]
    [InlineData(9000, 1, LiveUse.Ordinary, Carrier.Beam, 0.5)]
    [InlineData(9000, 2, LiveUse.Ordinary, Carrier.Beam, 0.4)]
    [InlineData(9000, 1, LiveUse.Heavy, Carrier.Beam, 1)]
    [InlineData(9000, 2, LiveUse.Heavy, Carrier.Beam, 0.8)]
    [InlineData(312.5, 2, LiveUse.Heavy, Carrier.Beam, 0.85)]
    [InlineData(9000, 2, LiveUse.Concentrated, Carrier.Beam, 1)]
    public void ASCE_7(double feet, int floors, LiveUse use, Carrier carrier, double factor) =>
        Near.Equal(factor, FactorOn(new(feet * Foot * Foot, 0, floors, floors, use, carrier), Aci));

    // αA = 0.5 + 10/A for one floor's area, at least 0.6 where crowds gather; αn = (2 + 0.7(n − 2))/n.
    // The UK has 1 − A/1000, and 1.1 − n/10.
    [Theory]
    [InlineData(20, 1, LiveUse.Ordinary, "", 1)]
    [InlineData(200, 1, LiveUse.Ordinary, "", 0.55)]
    [InlineData(200, 1, LiveUse.Crowded, "", 0.6)]
    [InlineData(100, 2, LiveUse.Ordinary, "", 0.7)]
    [InlineData(150, 3, LiveUse.Ordinary, "", 0.9)]
    [InlineData(500, 5, LiveUse.Heavy, "", 1)]
    [InlineData(100, 1, LiveUse.Ordinary, ", annex = local", 0.9)]
    [InlineData(100, 3, LiveUse.Ordinary, ", annex = local", 0.8)]
    [InlineData(500, 10, LiveUse.Ordinary, ", annex = local", 0.6)]
    [InlineData(500, 11, LiveUse.Ordinary, ", annex = local", 0.5)]
    public void EN_1991(double metres, int floors, LiveUse use, string annex, double factor) =>
        Near.Equal(factor, FactorOn(new(metres * Metre * Metre, 0, floors, floors, use, Carrier.Column), Eurocode + annex));

    // The middle support of the slab has 1.25 × 16 ft of floor, so a beam of 40 ft has 800 ft²: 0.25 + 15/40.
    [Theory]
    [InlineData("live = 50 psf", "live = 100 psf", 0.625)]
    [InlineData("live = 50 psf", "live = 101 psf", 1)]
    [InlineData("live = 50 psf", "live = 50 plf", 1)]
    [InlineData("interior", "corrosive", 1)]
    public void A_link_that_asks_is_reduced_by_the_area_behind_it(string old, string now, double factor)
    {
        var beam = Check(Slab().Replace(old, now), BeamWith("auto")).Named("beam");

        Near.Equal(factor, beam.Basis.Frame.Loads.Single(load => load.Kind is LoadKind.Live).Factor);
        Assert.DoesNotContain(beam.Failures, check => check.Kind == CheckKind.LiveReduction);
    }

    [Theory]
    [InlineData("37%", Outcome.Passes)]
    [InlineData("38%", Outcome.Fails)]
    public void A_stated_reduction_is_held_against_that_area(string stated, Outcome outcome) =>
        Assert.Equal(
            outcome,
            Check(Slab(), BeamWith(stated)).Named("beam").Checks.Single(check => check.Kind == CheckKind.LiveReduction).Outcome
        );

    // 800 ft² is 74.3 m².
    [Theory]
    [InlineData("", "", 0.5 + 10 / 74.322432)]
    [InlineData("", ", annex = local", 1 - 0.074322432)]
    [InlineData(", category = E", "", 1)]
    public void Under_Eurocode_2_the_category_is_that_of_the_floor_above(string ofSlab, string ofBeam, double factor)
    {
        var beam = Check(Annex, Slab().Replace(Aci, Eurocode + ofSlab), BeamWith("auto").Replace(Aci, Eurocode + ofBeam)).Named("beam");

        Near.Equal(factor, beam.Basis.Frame.Loads.Single(load => load.Kind is LoadKind.Live).Factor);
    }

    private static string BeamWith(string reduction) =>
        Beam("beam", "tee", $"span A-B {{ length = 40 ft }}; load s on all {{ reaction = slab.2, reduction = {reduction} }}");

    private static double FactorOn(LiveArea area, string code)
    {
        var basis = Frames.Sound(Frames.Compile(Parts + Annex + Joist(code: code))).Frames[0].Basis!;
        return DesignProcedure.CodeOf(basis).LoadPath.FactorOn(area, basis.Criteria.Settings);
    }
}
