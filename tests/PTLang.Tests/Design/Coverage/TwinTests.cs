using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Results;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

/// <summary>The same concrete, written in two ways, has the same demands; and neither passes where the other fails.</summary>
public class TwinTests
{
    // A slab's bars are chosen by their spacing and a beam's by their number, each to its own minimum, and these follow the bars.
    private static readonly CheckKind[] OfTheBars =
    [
        CheckKind.LiveDeflection,
        CheckKind.TotalDeflection,
        CheckKind.LaterDeflection,
        CheckKind.ServiceCompression,
        CheckKind.MomentTransfer,
        CheckKind.Punching,
        CheckKind.Development,
        CheckKind.Fit,
    ];

    private delegate bool Allowance(Check failure, FrameDesign failing, FrameDesign other);

    public static TheoryData<string> Codes => ["ACI318-19", "EC2-2004"];

    // A cantilever's tendons rise over the column by default, and an overhang's cannot; so the twin's are written level.
    [Theory]
    [MemberData(nameof(Codes))]
    public void An_overhang_agrees_with_a_cantilever(string code) => Agree(code, 4, twins => twins.Overhangs(), TwinDemands.Differences);

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_floor_agrees_with_its_frames_by_hand(string code) =>
        Agree(code, 2, twins => twins.Floor(), TwinDemands.FromLinked, PairsWorstPatterns);

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_wide_beam_agrees_with_a_slab(string code) =>
        Agree(code, 8, twins => twins.WideBeam(), TwinDemands.Differences, HasStirrups, HasOtherBars);

    [Theory]
    [MemberData(nameof(Codes))]
    public void One_system_agrees_with_another(string code) =>
        Agree(code, 8, twins => twins.Systems(), TwinDemands.Differences, HasOtherBars, HasOtherJoints, IsRuleOfTwoWay);

    /// <param name="seeds">PTLANG_SEEDS asks for a longer run.</param>
    private static void Agree(
        string code,
        int seeds,
        Func<RandomTwins, Twin> write,
        Func<FrameDesign, FrameDesign, IEnumerable<string>> differences,
        params Allowance[] allowances
    )
    {
        // It is not enough that the other fails too: it must fail, or leave open, the same kind of check.
        IEnumerable<string> Unanswered(FrameDesign failing, FrameDesign other) =>
            failing
                .Failures.Where(check => !other.Flags(check.Kind) && !allowances.Any(allows => allows(check, failing, other)))
                .Select(check => $"only one fails {check.Kind.Id} {check.Site.PhraseIn(failing.Basis.Frame)}");

        var (faults, passing, failing) = (new List<string>(), 0, 0);
        foreach (var seed in Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("PTLANG_SEEDS") ?? $"{seeds}")))
        {
            var twin = write(new(seed, code));
            var (ones, others) = (Frames.Check(twin.One).Frames, Frames.Check(twin.Other).Frames);
            Assert.Equal(ones.Count, others.Count);
            foreach (var (one, other) in ones.Zip(others, (a, b) => (a.Design, b.Design)))
            {
                string[] found = [.. differences(one, other), .. Unanswered(one, other), .. Unanswered(other, one)];
                faults.AddRange(found.Select(fault => $"Seed {seed}, {one.Basis.Frame.Name}: {fault}"));
                passing += Passes(one) && Passes(other) ? 1 : 0;
                failing += one.Passes || other.Passes ? 0 : 1;
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(passing > 0 && failing > 0, $"The twins must straddle the limits, but {passing} pass and {failing} fail.");
    }

    private static bool Passes(FrameDesign design) => design.Verdict.StartsWith("passes", StringComparison.Ordinal);

    private static bool MadeToo(Check check, FrameDesign other) =>
        other.Governing.Any(own => own.Kind == check.Kind && own.Site == check.Site && own.Rating is not null);

    private static bool PairsWorstPatterns(Check failure, FrameDesign failing, FrameDesign other) =>
        failure.Kind == CheckKind.Punching
        && failing.Punching[failure.Site.Index][0].Stress > other.Punching[failure.Site.Index][0].Stress * (1 + 1e-6);

    // A beam is given stirrups, and a slab is not.
    private static bool HasStirrups(Check failure, FrameDesign failing, FrameDesign other) =>
        failure.Kind == CheckKind.Shear
        && failing.Steel.Stirrups.Count == 0
        && other.Steel.Stirrups.Any(zone => zone.Member == failure.Site.Index);

    private static bool HasOtherBars(Check failure, FrameDesign failing, FrameDesign other) =>
        OfTheBars.Contains(failure.Kind) && MadeToo(failure, other) && !failing.Steel.Bars.SequenceEqual(other.Steel.Bars);

    // With torsional members the moments differ, so each may be judged by its own. Neither may leave the check out.
    private static bool HasOtherJoints(Check failure, FrameDesign failing, FrameDesign other) =>
        !TwinDemands.HaveLikeJoints(failing, other) && MadeToo(failure, other);

    private static bool IsRuleOfTwoWay(Check failure, FrameDesign failing, FrameDesign other)
    {
        var kind = failure.Kind;

        // A two-way frame's moments gather in its column strip. So ACI 318 keeps it uncracked at 6√f′c, where a one-way member may
        // be of class C with no limit on compression; and Eurocode 2 takes the column strip's stresses.
        var gathered = kind == CheckKind.ServiceTension ? MadeToo(failure, other) : kind == CheckKind.ServiceCompression;

        // Beside a narrow beam, only a two-way slab brings load straight to the column.
        var beside = kind == CheckKind.Punching && !other.Basis.Frame.MayPunch(failure.Site.Index);

        // Only a two-way slab's bars must lie in a band over the column.
        var banded = kind == CheckKind.Fit && failure.Site.Kind is SiteKind.Support;

        // ACI 318-19, 8.6.2.1, asks 125 psi of two-way slabs alone.
        return TwinDemands.IsTwoWay(failing)
            && !TwinDemands.IsTwoWay(other)
            && (gathered || beside || banded || kind == CheckKind.Precompression);
    }
}
