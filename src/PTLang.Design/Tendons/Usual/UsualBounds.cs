using PTLang.Design.Basis;
using PTLang.Design.Practice;
using PTLang.Design.Procedure;
using PTLang.Design.Results;

namespace PTLang.Design.Tendons.Usual;

/// <summary>
/// The practice that a cheaper design must keep to: the usual ranges, or no further from them than the usual design had to go.
/// </summary>
/// <param name="Advice">How much advice on its tendons it may draw.</param>
internal sealed record UsualBounds(TendonRanges[] Members, int Advice)
{
    /// <summary>A step of height can move the balanced load by about this much.</summary>
    private const double Slack = 0.05;

    /// <param name="usual">If it fails, a design need only keep clear of advice.</param>
    public static UsualBounds Of(FrameDesign usual)
    {
        var (basis, harsh) = (usual.Basis, DesignProcedure.CodeOf(usual.Basis).IsHarsh(usual.Basis));
        static Bounds Taking(Bounds bounds, double? own) =>
            new(Math.Min(bounds.Least, own ?? bounds.Least), Math.Max(bounds.Most, own ?? 0));
        TendonRanges In(int member)
        {
            var (wanted, tolerated) = (TendonRanges.Usual(basis, member, harsh), TendonRanges.Tolerated(basis, member));
            var (precompression, balanced) = usual.Passes ? wanted : tolerated;
            var (stress, share) = Measured(usual, member);
            return new(
                Taking(precompression, stress),
                Taking(balanced with { Most = Math.Min(balanced.Most + Slack, tolerated.Balanced.Most) }, share)
            );
        }

        return new([.. basis.Frame.Members.Indices().Select(In)], TendonFindings.AdviceOn(usual).Count());
    }

    /// <summary>The same heights over the supports and at the anchors as the usual design, for a search to leave alone.</summary>
    public static ValueList<TendonPlan> WithHighs(IEnumerable<TendonPlan> plans, IReadOnlyList<TendonPlan> usual)
    {
        static ProfilePlan Kept(ProfilePlan own, ProfilePlan other) =>
            own with
            {
                Left = other.Left,
                Right = other.Right,
                Pinned = [.. own.Pinned.Union([Level.Left, Level.Right])],
            };
        return
        [
            .. plans.Select(plan =>
                plan with
                {
                    Profiles = [.. plan.Profiles.Zip(usual.First(each => each.Name == plan.Name).Profiles, Kept)],
                }
            ),
        ];
    }

    /// <summary>How far a design lies outside; zero if it does not.</summary>
    public double Beyond(FrameDesign design) =>
        Members.Indices().Sum(member => Beyond(member, Measured(design, member))) + BeyondAdvice(design);

    /// <summary>The part of that which comes of drawing more advice than the usual design.</summary>
    public double BeyondAdvice(FrameDesign design) => 0.1 * Math.Max(0, TendonFindings.AdviceOn(design).Count() - Advice);

    public double Beyond(int member, (double? Precompression, double? Balanced) has)
    {
        static double Outside(Bounds bounds, double? value) =>
            value is { } own ? Math.Max(0, Math.Max(bounds.Least * (1 - 1e-6) - own, own - bounds.Most * (1 + 1e-6))) : 0;
        return Outside(Members[member].Precompression, has.Precompression) / 200 + Outside(Members[member].Balanced, has.Balanced);
    }

    private static (double?, double?) Measured(FrameDesign design, int member)
    {
        var geometry = design.Analysis.Members[member];
        return (design.Analysis.MidspanForce(member) / geometry.At(geometry.Length / 2).Gross.Area, design.Analysis.BalancedShare(member));
    }
}
