using PTLang.Design.Checks;
using PTLang.Design.Floors.Plates;
using PTLang.Engine.Plates;
using PTLang.Tests.Design.Punching.Drawn;
using PTLang.Tests.Support;
using static PTLang.Tests.Design.Punching.Drawn.DrawnFloors;

namespace PTLang.Tests.Design.Floors.Plates;

public class LoadPunchingTests
{
    [Fact]
    public void A_column_that_stands_on_the_slab_punches_it()
    {
        var place = Designed(
                "support T { at = [12 ft, 12 ft], above = small, stiffness = 0% }\n"
                    + "load t { dead = 60 kip, live = 30 kip, at = [12 ft, 12 ft] }"
            )
            .At("T");

        // 1.2 × 60 + 1.6 × 30 = 120 kip, on a square of 12 + 6.75 in.
        Assert.Equal(PunchedKind.PlantedColumn, place.Kind);
        Near.Equal(120_000 / (75 * 6.75), place.Governing!.Rating!.Value.Demand);
        Near.Equal(210, place.Governing.Rating!.Value.Capacity);
        Assert.True(place.Governing.Fails);
    }

    [Theory]
    [InlineData("load t { dead = 100 ksf, corners = [[138 in, 138 in], [150 in, 150 in]] }", 140_000 / (75 * 6.75))]
    // Around a plinth of 3 ft, which stands on the slab and is no deeper for it.
    [InlineData(
        "support t { at = [12 ft, 12 ft], above = small, stiffness = 0% }; load t { dead = 100 kip, at = [12 ft, 12 ft] }\n"
            + "slab plinth { depth = 20 in, offset = -12 in, corners = [[126 in, 126 in], [162 in, 162 in]] }",
        140_000 / (75 * 6.75)
    )]
    // Around a pad of 2 ft under it.
    [InlineData(
        "support t { at = [12 ft, 12 ft], above = small, stiffness = 0% }; load t { dead = 150 kip, at = [12 ft, 12 ft] }\n"
            + "slab pad { depth = 20 in, corners = [[132 in, 132 in], [156 in, 156 in]] }",
        210_000 / (123 * 6.75)
    )]
    public void A_heavy_load_fails_however_it_is_given(string more, double stress)
    {
        var check = Designed(more).At("t").Governing!;

        Near.Equal(stress, check.Rating!.Value.Demand);
        Assert.True(check.Fails);
    }

    [Theory]
    // With no area, bo·d = 4 × 6.75² in², which carries 38.3 kip: 27.3 kip of dead load.
    [InlineData("load t { dead = 27 kip, at = [12 ft, 12 ft] }", Outcome.Passes)]
    [InlineData("load t { dead = 28 kip, at = [12 ft, 12 ft] }", Outcome.NotChecked)]
    [InlineData("load t { dead = -28 kip, at = [12 ft, 12 ft] }", Outcome.NotChecked)]
    [InlineData("load t { dead = 20 kip, at = [12 ft, 12 ft] }; load u { dead = 20 kip, at = [150 in, 12 ft] }", Outcome.NotChecked)]
    [InlineData("load t { dead = 20 kip, at = [12 ft, -1 ft] }", Outcome.NotChecked)]
    [InlineData(
        "load t { dead = 24 kip, at = [12 ft, 12 ft] }; opening o { corners = [[149 in, 11 ft], [14 ft, 13 ft]] }",
        Outcome.NotChecked
    )]
    // Along 2 ft, bo·d = 75 × 6.75 in², and φvc = 0.75 × 2 × 70 psi: 19.0 klf.
    [InlineData("load t { dead = 18.9 klf, path = [[11 ft, 12 ft], [13 ft, 12 ft]] }", Outcome.Passes)]
    [InlineData("load t { dead = 19.1 klf, path = [[11 ft, 12 ft], [13 ft, 12 ft]] }", Outcome.NotChecked)]
    [InlineData("load t { dead = 12 klf, path = [[11 ft, -1 ft], [13 ft, -1 ft]] }", Outcome.NotChecked)]
    public void A_load_without_an_area_passes_only_if_it_needs_none(string more, Outcome outcome)
    {
        var plate = Designed(more);

        Assert.Equal(outcome, plate.At("t").Governing!.Outcome);
        Assert.Contains(plate.At("t").Governing, plate.Frames[plate.At("t").Line].Checks);
    }

    // 4EI/H = 4 × 1728E/120 in series with 4πD/(ln 10.6 − 0.98), for a boss of 6.77 in that stands 6 ft from a column.
    [Fact]
    public void A_column_that_stands_where_the_slab_slopes_takes_a_moment_from_it()
    {
        var plate = Of(
            Text("support T { at = [6 ft, 24 ft], above = small }; load t { dead = 60 kip, at = [6 ft, 24 ft] }", live: "live = 0 psf")
        );
        var (cases, modulus) = (plate.Results.Cases, plate.Results.Floor.Plate.Slab.Concrete.Modulus);
        double Down(double x) =>
            new[] { cases.SelfWeight, cases.AddedDead, cases.Prestress }.Sum(each =>
                each.DeflectionAt(new MeshPoint(plate.Results.Mesh, new(x, 288))).Total
            );

        var (column, slab) = (57.6 * modulus, 4 * Math.PI * (modulus * 512 / 11.52) / 1.3817);
        var moment = 1.4 * column * slab / (column + slab) * (Down(78) - Down(66)) / 12;

        // R8.4.4.2.3 on a square of 18.75 in, with d = 6.75 in.
        var polar = 6.75 * Math.Pow(18.75, 3) * 2 / 3 + 18.75 * Math.Pow(6.75, 3) / 6;
        Assert.True(moment > 100_000);
        Near.Equal(84_000 / (75 * 6.75) + 0.4 * moment * 9.375 / polar, plate.At("T").Governing!.Rating!.Value.Demand, 0.01);
    }
}
