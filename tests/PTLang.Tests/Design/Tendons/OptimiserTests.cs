using PTLang.Compiler.Output;
using PTLang.Design.Checks;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Design.Tendons.Optimising;
using PTLang.Design.Tendons.Placing;
using PTLang.Engine.Quantities;
using PTLang.Pipeline.Designing;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Tendons;

public class OptimiserTests
{
    private const string Simple = "span A-B { length = 26 ft }; load on all { live = 50 psf }\n  ";
    private const string Two = "span A-B { length = 28 ft }; span B-C { length = 20 ft }; load on all { live = 50 psf }\n  ";

    private static readonly Optimiser Quick = new(new(UnitSystem.Us)) { Effort = 0.06 };

    // The rival writes every choice as a file and checks it, and knows nothing of the optimiser. Counts outside its range break the stated precompression.
    [Theory]
    [InlineData("strand = 2")]
    [InlineData("strand = 0.6, anchor = 5, rebar = 3")]
    [Trait("Category", "Long")]
    public void On_one_span_it_equals_an_exhaustive_search(string prices)
    {
        string With(string tendon) =>
            Sketch.Slab($"{Simple}limits {{ precompression = [170 psi, 260 psi] }}; prices {{ {prices} }}; {tendon}");
        var every =
            from strands in Enumerable.Range(13, 6)
            from quarters in Enumerable.Range(4, 25)
            select With($"tendon t {{ strands = {strands} }}; profile all {{ low = {quarters / 4.0} in }}");
        var optimum = Run(With("tendon t { force = auto }"), Quick with { Effort = 1, KeepsToPractice = false });

        Assert.True(optimum.Exhaustive);
        Near.Equal(Cheapest(every), optimum.Design.Quantities.Cost, 1e-9);
    }

    [Fact]
    public void With_added_tendons_it_equals_an_exhaustive_search()
    {
        static string With(string tendons) =>
            Sketch.Slab($"{Two}limits {{ precompression = [90 psi, 180 psi] }}; profile all {{ low = 1 in, high = 7 in }}; {tendons}");
        var every =
            from through in Enumerable.Range(7, 7)
            from added in Enumerable.Range(0, 14 - through)
            from tail in added == 0 ? [0] : new[] { 40, 48, 60, 78 }
            select With(
                $"tendon t {{ strands = {through} }}; {(added == 0 ? "" : $"tendon a on A-B {{ strands = {added}, tail = {tail} in }}")}"
            );
        var optimum = Run(With("tendon t { force = auto, end-spans = [1, 0] }"), Quick with { Effort = 1, KeepsToPractice = false });

        Assert.True(optimum.Exhaustive);
        Near.Equal(Cheapest(every), optimum.Design.Quantities.Cost, 1e-9);
    }

    // What the model rules out is never checked, so it must rule out nothing that passes; and it is of use only if it rules out what plainly fails.
    [Theory]
    [InlineData("")]
    [InlineData(
        "cantilever right { length = 6 ft }; support all { below = post, above = post }; upper-columns = live-only; profile all { shape = parabola }"
    )]
    [InlineData("losses = calculated; strand = eased; profile A-B { shape = double-harp }; profile B-C { tilt = 1/2 in }")]
    public void The_linear_model_agrees_with_the_whole_check(string more)
    {
        var frame = Compiled("strand eased { jacking = 74% }\n" + Sketch.Slab($"{Two}tendon t {{ force = auto }}; {more}"));
        var space = new SearchSpace(frame.Basis!, frame.Plans, Quick.Steps, null);
        var (first, random) = (TendonTarget.Of(frame).Plans, new Random(1));
        FrameDesign Check(IReadOnlyList<TendonPlan> plans) => DesignProcedure.Design(TendonLayout.Laid(frame.Basis!, plans));
        var model = new LinearModel(space, space.Near(first), Check(first));
        var verdicts = Enumerable
            .Range(0, 16)
            .Select(_ =>
            {
                var scheme = space
                    .Choices.Index()
                    .Aggregate(model.Start, (so, choice) =>
                        so.With(choice.Index, Math.Clamp(so[choice.Index] + random.Next(-1, 3), 0, choice.Item.Values.Length - 1))
                    );
                var design = Check(AddedTendons.Present(space.PlansOf(scheme)));
                return (
                    new CostEstimate(model, scheme, new(LinearModel.SagsOf(design), [])).SureToFail,
                    design.Passes,
                    Tension: design.Ratio(CheckKind.ServiceTension)
                );
            })
            .ToList();

        Assert.Contains(verdicts, verdict => verdict.Passes);
        Assert.DoesNotContain(verdicts, verdict => verdict is { SureToFail: true, Passes: true } or { SureToFail: false, Tension: > 1.08 });
    }

    [Fact]
    public void It_is_repeatable_and_no_dearer_than_the_usual_design()
    {
        var text = Sketch.Of(
            "two-way",
            "shape = slab, depth = 8 in, tributary = 24 ft",
            $"{Two}support all {{ below = post, above = post }}; tendon t {{ strands = auto }}"
        );
        var (optimum, shares) = (Run(text, Quick), new List<double>());

        Assert.True(optimum.Design.Passes);
        Assert.InRange(optimum.Design.Quantities.Cost, 0, Frames.Design(Sketch.Designer(text).Design().Text()).Quantities.Cost);
        Assert.Equal(optimum.Plans, Quick.Run(Compiled(text).Basis!, Compiled(text).Plans, shares.Add).Plans);
        Assert.Equal(shares.Order(), shares);
    }

    [Fact]
    public void A_Eurocode_frame_is_sized_and_optimised_by_its_own_checks()
    {
        var text = Repo.Read("examples/ec2-band-beam.ptl").Replace("strands = 25", "force = auto");
        var optimum = Run(text, new(new(UnitSystem.Si)) { Effort = 0.02 });

        Assert.True(optimum is { Design.Passes: true, Start.Passes: true });
        Assert.True(optimum.Design.Quantities.Cost < optimum.Start.Quantities.Cost);
    }

    // A short tendon loses so little to friction that its dead end stays above 0.70 fpu, whatever its strands.
    [Fact]
    public void An_added_tendon_that_cannot_pass_is_left_out()
    {
        var optimum = Run(
            Sketch.Strip(
                "losses = calculated, strand = hard; span A..F { length = 25 ft }; load on all { live = 50 psf }; tendon t { force = auto }"
            ) + "\nstrand hard { jacking = 80% }",
            Quick with
            {
                Effort = 0.02,
            }
        );

        Assert.True(optimum is { Start.Passes: true, Design.Passes: true });
        Assert.Single(optimum.Plans);
    }

    [Fact]
    public void It_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var frame = Compiled(Sketch.Slab(Two + "tendon t { force = auto }"));

        Assert.ThrowsAny<OperationCanceledException>(() => Quick.Run(frame.Basis!, frame.Plans, _ => stop.Cancel(), stop.Token));
    }

    [Fact]
    public void A_finished_design_keeps_only_what_is_pinned()
    {
        var plans = Run(
            Sketch.Slab(
                Two
                    + """
                    tendon t { strands = 30 }; tendon u on A-B { strands = 3, tail = 70 in, pin = [strands, tails] }; tendon v on B-C { strands = 9 }
                    profile A-B { low = 1.3 in, right = 5.1 in, pin = low }
                    """
            ),
            Quick
        ).Plans;

        Assert.InRange(plans[0].Tendon.Strands, 1, 29);
        Assert.Equal((3, 70), (plans[1].Tendon.Strands, plans[1].TailRight));
        Assert.Equal(1.3, plans[0].Profiles[0].Low);
        Assert.Equal(0, plans[0].Profiles[0].Right % 0.25);
        Assert.DoesNotContain(plans, plan => plan is { Name: "v", Tendon.Strands: 9 });
    }

    [Fact]
    public void The_text_changes_in_place_and_other_frames_keep_their_tendons()
    {
        var text =
            Sketch.Slab(
                $$"""
                {{Two}}let n = 30; limits { precompression = [150 psi, 200 psi] }; optimize { end-spans = [0, 0] }
                  tendon t { strands = n, pin = heights } // from the old job
                  tendon spare on B-C { strands = 4, tail = centroid /* short */ }
                """
            ) + "frame g { like = f }\n";
        var written = Sketch.Designer(text, "f").Optimise().Text();

        Assert.Matches(@"tendon t \{ strands = 1\d, pin = heights \} // from the old job\n  /\* short \*/\n", written);
        Assert.Equal(Sketch.Model(text, 1).Tendons, Sketch.Model(written, 1).Tendons);
    }

    // Concrete is so dear that the thinnest slab that can pass must win. At 6 in the live load alone deflects it 5wL⁴/384EI = 0.56 in, past L/720 = 0.43 in.
    [Theory]
    [InlineData("", "section s { shape = slab, depth = 7 in,")]
    [InlineData("frame g { like = f }\n", "section s-f { like = s, depth = 7 in }")]
    public void A_range_of_depths_is_tried_for_one_frame_alone(string other, string expected)
    {
        var text =
            Sketch.Slab(
                $$"""
                {{Simple}}prices { concrete = 5000 }; limits { live-deflection = 720, precompression = [250 psi, 300 psi] }
                  tendon t { strands = 19 }; profile all { left = 4 in, low = bottom + 1 in, right = centroid, pin = low }
                  optimize { depth = [6 in, 8 in], depth-step = 1 in }
                """
            ) + other;
        var written = Sketch.Designer(text, "f").Optimise().Text();

        Assert.Contains(expected, written);
        Assert.Contains("left = 3 1/2 in, low = bottom + 1 in, right = centroid", written);
        Assert.True(Frames.Check(written).Frames[0].Design.Passes);
        Assert.Equal(
            Frames.Compile(text).Frames.Skip(1).Select(frame => frame.Basis),
            Frames.Compile(written).Frames.Skip(1).Select(frame => frame.Basis)
        );
    }

    private static CompiledFrame Compiled(string text) => Frames.Sound(Frames.Compile(text)).Frames[0];

    private static Optimum Run(string text, Optimiser optimiser) => optimiser.Run(Compiled(text).Basis!, Compiled(text).Plans);

    private static double Cheapest(IEnumerable<string> texts) =>
        texts.Select(Frames.Design).Where(design => design.Passes).Min(design => design.Quantities.Cost);
}
