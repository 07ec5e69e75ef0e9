using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Workings;
using PTLang.Engine.Tendons;

namespace PTLang.Design.Stressing;

/// <summary>Where and when a tendon's stress is limited.</summary>
public enum TendonStressAt
{
    Jack,

    /// <summary>Just after seating, as is the next.</summary>
    Anchors,
    Anywhere,
    Service,
}

/// <param name="Stress">The code's symbol for the stress that it limits.</param>
public sealed record TendonLimit(TendonStressAt At, Symbol Stress, Func<Sheet, Strand, Term> Most);

/// <summary>A code's limits on a tendon.</summary>
public sealed record TendonRules(Sheet Quiet, IReadOnlyList<TendonLimit> Limits)
{
    /// <summary>Whether, with a lump sum of losses, the stresses at stressing are the supplier's to show.</summary>
    public bool LumpSumIsSuppliers { get; init; }

    public StressingLimits For(Strand strand)
    {
        double? Most(TendonStressAt at) =>
            Limits.FirstOrDefault(limit => limit.At == at) is { } limit
                ? Quiet.InModel(limit.Most(Quiet, strand), Measure.SteelStress)
                : null;
        var jack = Most(TendonStressAt.Jack)!.Value;
        var anywhere = Most(TendonStressAt.Anywhere) ?? jack;
        return new(jack, Most(TendonStressAt.Anchors) ?? anywhere, anywhere);
    }
}

/// <summary>Each tendon's stress against its code's limits, and its measured elongations.</summary>
internal static class TendonLimits
{
    public static IEnumerable<Check> Checks(CheckContext frame, TendonRules rules, double elongationTolerance) =>
        frame
            .Analysis.Tendons.Indices()
            .SelectMany(index =>
                frame
                    .Analysis.Lengths.Where(length => length.Tendon == index)
                    .SelectMany(length =>
                        rules.Limits.Select(limit => Of(frame, length.Stressed, Site.Tendon(index), limit, rules.LumpSumIsSuppliers))
                    )
                    .OfType<Check>()
                    .Concat(new Elongations(frame, index, elongationTolerance).Checks())
            );

    private static Check? Of(CheckContext frame, StressedTendon tendon, Site site, TendonLimit limit, bool lumpSumIsSuppliers)
    {
        var (strand, lumpSum) = (tendon.Tendon.Strand, tendon.Pulls.Count == 0);
        Check Rate(CheckKind kind, double stress, string? note = null) =>
            frame.Rate(kind, site, s => s.Rate(s.Given(limit.Stress, stress), limit.Most(s, strand), Measure.SteelStress)) with
            {
                Note = note,
            };
        Check AtAnchor((double Stress, bool Live) worst) =>
            Rate(CheckKind.SeatedStress, worst.Stress, worst.Live ? "at the live anchor" : "at the dead end");

        var greatest = lumpSum ? "the effective stress times the transfer ratio" : "the maximum along it";
        return limit.At switch
        {
            TendonStressAt.Service => Rate(CheckKind.EffectiveStress, tendon.Effective.Extremes().Greatest.Value),
            TendonStressAt.Jack when lumpSum && lumpSumIsSuppliers && strand.JackedWithin is not null => null,
            TendonStressAt.Jack => Rate(CheckKind.JackingStress, strand.JackingStress),
            TendonStressAt.Anchors when lumpSum =>
                frame.DoesNotApply(CheckKind.SeatedStress, site, "losses are a lump sum, so the supplier's calculation must show it"),
            TendonStressAt.Anchors => AtAnchor(tendon.Pulls.SelectMany(Anchors).MaxBy(at => (Math.Round(at.Stress, 3), at.Live))),
            _ when lumpSum && lumpSumIsSuppliers => null,
            _ => Rate(CheckKind.SeatedStress, tendon.Initial.Extremes().Greatest.Value, greatest),
        };
    }

    private static IEnumerable<(double Stress, bool Live)> Anchors(StressedLength pull) =>
        new[] { pull.From, pull.To }.Select(distance =>
            (pull.Seated.At(distance), pull.Ends.Any(end => Tolerance.Same(end.Distance, distance)))
        );
}
