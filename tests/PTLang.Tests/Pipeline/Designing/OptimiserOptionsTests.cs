using System.Globalization;
using PTLang.Design.Checks;
using PTLang.Design.Tendons.Optimising;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Designing;
using PTLang.Tests.Design.Tendons;
using PTLang.Tests.Support;

namespace PTLang.Tests.Pipeline.Designing;

/// <summary>What 'optimize' asks for, and what the optimiser says of its result.</summary>
public class OptimiserOptionsTests
{
    private const string Depths = "depth = [4 in, 10 in], depth-step = 3 in";

    // A 4 in slab cannot span 24 ft. Of the others, free steel favours the thinner and free concrete the one with more drape.
    [Theory]
    [InlineData("strand = 0, rebar = 0, anchor = 0, stud = 0, concrete = 200", "", 7)]
    [InlineData("concrete = 0", "", 10)]
    [InlineData("concrete = 0", ", by = carbon, concrete-carbon = 400, strand-carbon = 2, rebar-carbon = 1", 7)]
    [Trait("Category", "Long")]
    public void A_floor_gets_the_depth_that_passes_for_the_least_cost_or_carbon(string prices, string by, double depth)
    {
        var redesign = Sketch.Designer(Floor($"prices {{ {prices} }}; optimize {{ {Depths}{by} }}")).Optimise();
        var floor = Frames.Check(redesign.Text()).Floors[0].Design;

        Assert.True(floor.Passes);
        Assert.All(floor.Frames, strip => Assert.Equal(depth, strip.Basis.Frame.Members[0].Section.Depth));
        Assert.Matches(@"^ +4 in +fails in ", redesign.Notes[2]);
        Assert.StartsWith($"{depth} in", Assert.Single(redesign.Notes, note => note.EndsWith(": chosen", StringComparison.Ordinal)).Trim());
    }

    [Fact]
    [Trait("Category", "Long")]
    public void The_closing_table_has_the_whole_floor_as_it_was_and_as_it_is_written()
    {
        var text = Floor($"optimize {{ {Depths}, concrete-carbon = 400, strand-carbon = 0, rebar-carbon = 0 }}");
        var redesign = Sketch.Designer(text).Optimise();
        var (before, after) = (Frames.Check(text).Floors[0].Design.Quantities, Frames.Check(redesign.Text()).Floors[0].Design.Quantities);
        void Row(string title, double was, double now)
        {
            var cells = Assert.Single(redesign.Notes, note => note.StartsWith($"  {title}", StringComparison.Ordinal))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)[^3..];
            double Cell(int i) => double.Parse(cells[i].TrimEnd('%'), CultureInfo.InvariantCulture);
            Assert.Equal(was, Cell(0), 0.501);
            Assert.Equal(now, Cell(1), 0.501);
            Assert.Equal(100 * (1 - now / was), Cell(2), 0.051);
        }

        Row("Strand, lb", before.StrandWeight, after.StrandWeight);
        Row("Bars, lb", before.RebarWeight, after.RebarWeight);
        Row("Cost", before.Cost, after.Cost);

        // 58 ft square, from 8 in down to 7 in.
        const double Plan = 58 * 58 * 144;
        Row("Concrete, yd³", Plan * 8 / 46_656, Plan * 7 / 46_656);
        Row("Carbon", 400 * Plan * 8 / Math.Pow(Units.Metre, 3), 400 * Plan * 7 / Math.Pow(Units.Metre, 3));
        Assert.Matches("^  (Governing: |No check governs)", redesign.Notes[^1]);
    }

    [Fact]
    public void Only_a_file_that_relaxes_practice_gets_less_than_the_usual_precompression()
    {
        // 125 psi × 1920 in² is 9.07 strands. A light one-way span of 14 ft needs far fewer.
        static Redesign With(string options) =>
            Sketch.Designer(Sketch.Slab($"span A..C {{ length = 14 ft }}; tendon t {{ strands = auto }}; {options}")).Optimise();
        static bool Advises(Redesign redesign) => redesign.Notes.Any(note => note.StartsWith("  Advice", StringComparison.Ordinal));
        var (usual, free) = (With(""), With("optimize { practice = false }"));
        var (kept, freed) = (Frames.Design(usual.Text()), Frames.Design(free.Text()));
        var through = kept.Basis.Frame.Tendons[0];

        Assert.Equal((10, 7), (through.Strands, through.Runs[0].Profile.Right));
        Assert.True(freed.Passes && freed.Basis.Frame.Tendons[0].Strands < 9 && freed.Quantities.Cost < kept.Quantities.Cost);
        Assert.Equal((false, true), (Advises(usual), Advises(free)));
    }

    [Fact]
    public void Punching_far_over_its_limit_is_refused_without_a_search()
    {
        // 520 psf factored on 24 × 24 ft gives B over 300 kip, on 4 × 16.5 × 6.5 in²: 700 psi. Studs allow 0.75 × 8√fc = 420 psi.
        static Optimum Under(int live)
        {
            var body = $"span A..C {{ length = 24 ft }}; support all {{ width = 24 in }}; support B {{ below = thin }}\n"
                + $"load on all {{ live = {live} psf }}; tendon t {{ strands = auto }}";
            var text = "column thin { c1 = 10 in, c2 = 10 in, height = 10 ft }\n"
                + Sketch.Of("two-way", "shape = slab, depth = 8 in, tributary = 24 ft", body);
            var frame = Sketch.Designer(text).Compilation.Frames[0];
            return new Optimiser(frame.Steps).Run(frame.Basis!, frame.Plans);
        }

        var (light, heavy) = (Under(10), Under(250));

        Assert.Contains(heavy.Design.Failures, check => check.Kind == CheckKind.Punching);
        Assert.InRange(heavy.Checked, 1, 3);
        Assert.True(light.Design.Passes && light.Checked > 3);
    }

    private static string Floor(string options) =>
        $$"""
            concrete c5 { fc = 5000 psi, fci = 3000 psi }
            section plate { shape = slab, depth = 8 in }
            column post { c1 = 24 in, c2 = 24 in, height = 10 ft }
            floor f {
              code = ACI318-19, exposure = interior, concrete = c5, section = plate
              along x {
                layout = banded; cantilever left, right { length = 5 ft }; span 1..3 { length = 24 ft }; tendon band { strands = auto }
              }
              along y { cantilever left, right { length = 5 ft }; span A..C { length = 24 ft }; tendon uniform { strands = auto } }
              support all { below = post, above = post }
              load on all { dead = 15 psf, live = 50 psf }
              {{options}}
            }
            """;
}
