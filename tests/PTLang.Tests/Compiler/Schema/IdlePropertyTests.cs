using PTLang.Compiler.Diagnostics;
using PTLang.Syntax.Text;
using PTLang.Tests.Support;

namespace PTLang.Tests.Compiler.Schema;

/// <summary>A property that cannot act says so.</summary>
public class IdlePropertyTests
{
    // What may change nothing in silence, since nobody could take it for a check that was made.
    private static readonly string[] Excused =
    [
        // Sizes, grades and prices of what this design happens not to need, and a column that no support names.
        "rebar.bottom", "rebar.stirrup", "rebar.ductility", "cover.bar-bottom", "prices.per", "prices.stud", "column.",
        // A factor on a load that the file lacks, a limit on readings that it lacks, and a rule for cracks that do not form.
        "factors.wind", "limits.elongation", "cracked-stiffness",
        // Every member moves down alike.
        "section.offset",
        // A tee is a beam in either system: the section decides.
        "frame.system",
        // A name for a link to use.
        "frame.line",
        // The crossbeam has a frame of its own, and its depth matters only at a column or under a beam.
        "crossbeam.depth",
        // This floor has one bay, so no tendon rises to the top.
        "floor.cover.tendon-top",
        // One line of a floor cannot tell whether these act on another.
        "floor.strain-compatibility", "floor.line.bundle",
    ];

    // In a two-way frame the number of bundles sets their spacing, wherever that is checked.
    private static readonly string[] ExcusedInTwoWay = ["tendon.count"];

    private static readonly string[] Bases = ["beam", "one-way", "two-way", "floor"];

    /// <summary>PTLANG_SEEDS asks for every base under both codes.</summary>
    public static TheoryData<string> Files =>
        Environment.GetEnvironmentVariable("PTLANG_SEEDS") is null ? ["one-way"] : [.. Bases, .. Bases.Select(name => $"ec2 {name}")];

    [Theory]
    [InlineData("beam", "frame.gamma-v = ACI421")]
    [InlineData("beam", "frame.drift-ratio = 2%")]
    [InlineData("beam", "frame.seismic-category = D")]
    [InlineData("beam", "frame.strain-compatibility = true")]
    [InlineData("beam", "frame.bundle = 2")]
    [InlineData("beam", "frame.support.cross-moment = 20 kip-ft")]
    [InlineData("beam", "frame.support.monolithic = true")]
    [InlineData("beam", "frame.support.l2-left = 20 ft")]
    [InlineData("beam", "frame.tendon.count = 2")]
    [InlineData("beam; frame.support.above = none", "frame.upper-columns = live-only")]
    [InlineData("one-way", "frame.seismic-category = D")]
    [InlineData("one-way; frame.drift-ratio = 2%", "frame.sds = 0.5")]
    [InlineData("one-way", "frame.joint-zones = none")]
    [InlineData("one-way", "frame.axial-width = flange")]
    [InlineData("one-way", "frame.support.cross-moment = 20 kip-ft")]
    [InlineData("one-way", "frame.crossbeam.width = 20 in")]
    [InlineData("one-way", "frame.tendon.anchor-height = 4 in")]
    [InlineData("one-way; frame.support.width = -", "frame.support.monolithic = true")]
    [InlineData("one-way; frame.system = two-way", "frame.support.l2-left = 20 ft")]
    [InlineData("one-way; frame.system = two-way", "frame.cross-precompression = 200 psi")]
    [InlineData("two-way; frame.layout = banded", "frame.bundle = 2")]
    [InlineData("floor", "floor.along.bundle = 2")]
    [InlineData("ec2 beam", "frame.cross-steel = 1%")]
    [InlineData("ec2 beam", "frame.flat-slab = EC2")]
    [InlineData("ec2 beam", "strand.duct-material = metal")]
    [InlineData("ec2 two-way; frame.layout = distributed", "frame.bundle = 2")]
    [InlineData("ec2 floor", "floor.cross-steel = 1%")]
    public void A_property_that_cannot_act_is_warned_of_and_changes_nothing(string file, string step)
    {
        var path = step.Split(' ')[0];
        var (without, with) = (new Draft($"{file}; {path}").Text, new Draft($"{file}; {step}").Text);

        Assert.Contains(Idle(with), warning => warning.Location.Text == path.Split('.')[^1] && !warning.IsError);
        Assert.Equal(Rated(without), Rated(with));
    }

    [Fact]
    public void Studs_in_a_narrow_beam_are_warned_of() =>
        Assert.Equal("studs B", Assert.Single(Idle(new Draft("beam; frame.studs.count").Text)).Location.Text);

    [Theory]
    [InlineData("beam; frame.support.above = none; frame.upper-columns = live-only", "frame g { like = f, support B { above = post } }")]
    [InlineData("ec2 beam; strand.duct-material = metal", "strand grouted { like = cable, bonded = true, duct = 2 in }")]
    [InlineData("beam; frame.upper-columns = live-only", "frame g { like = f, support all { above = none } }")]
    [InlineData("one-way; frame.support.cross-moment = 9 kip-ft; frame.support.width = -; frame + support B { below = post }", "")]
    [InlineData("floor; floor.line.head = line all; floor.line.bundle = 2", "")]
    [InlineData("floor; floor.support.above = -; floor.upper-columns = live-only; floor + support A on 1 { above = post }", "")]
    public void A_value_that_acts_elsewhere_is_let_be(string file, string more) => Assert.Empty(Idle(new Draft(file).Text + more));

    [Theory]
    [InlineData("examples")]
    [InlineData("src/PTLang.Cli/Starters")]
    [Trait("Category", "Long")]
    public void No_example_or_starter_has_an_idle_property(string folder) =>
        Assert.All(Directory.GetFiles(Path.Combine(Repo.Root, folder), "*.ptl"), path =>
            Assert.DoesNotContain(Frames.Compile(File.ReadAllText(path)).Diagnostics, said => said.Kind == InputWarnings.NoEffect)
        );

    [Theory]
    [MemberData(nameof(Files))]
    public void No_property_changes_nothing_and_says_nothing(string file)
    {
        var whole = file.EndsWith("floor", StringComparison.Ordinal) ? "floor" : "frame";
        string[] outer = ["concrete", "strand", "rebar", "column", "section", whole];
        string[] excused = [.. Excused, .. file.EndsWith("two-way", StringComparison.Ordinal) ? ExcusedInTwoWay : []];
        var samples = Sample
            .All.Where(sample => outer.Contains(sample.Path.Split('.')[0]) && Outcomes.IsOfDesign(sample.Path))
            .Where(sample => !excused.Any(part => sample.Path.Contains(part, StringComparison.Ordinal)))
            .ToList();
        string[] silent = [.. samples.AsParallel().Where(sample => IsSilent(sample, file)).Select(sample => sample.Path)];

        Assert.NotEmpty(samples);
        Assert.True(silent.Length == 0, $"These change nothing and say nothing: {string.Join(", ", silent)}");
    }

    private static bool IsSilent(Sample sample, string file)
    {
        var (one, other) = sample.TextsIn(file);
        bool Speaks(string text) => Frames.Compile(text).Diagnostics.Any(said => said.IsError || said.Kind == InputWarnings.NoEffect);
        return one != other
            && !Speaks(one)
            && !Speaks(other)
            && !Outcomes.Differ(sample.Path, one, other)
            && Outcomes.Open(other) <= Outcomes.Open(new Draft(file).Text);
    }

    private static IEnumerable<Diagnostic> Idle(string text) =>
        Frames.Sound(Frames.Compile(text)).Diagnostics.Where(said => said.Kind == InputWarnings.NoEffect);

    private static IEnumerable<double> Rated(string text) =>
        Outcomes.Checked(text).Frames.SelectMany(frame => frame.Design.Checks).Select(check => check.Rating?.Severity).OfType<double>();
}
