using PTLang.Design.Basis;

namespace PTLang.Design.Tendons.Placing;

/// <summary>What can be set out on site, in the units that the job is drawn in.</summary>
public sealed record PlacingSteps(UnitSystem Drawn)
{
    /// <summary>A slab narrower than this stands for a part of a wider one, so whole strands in it would mean nothing.</summary>
    private const double WidestStrip = 8 * Units.Foot;

    /// <summary>No design is sought with more P/A than this share of f′c.</summary>
    internal const double MostPrecompression = 0.4;

    /// <summary>Of chairs: 1/4 in or 5 mm.</summary>
    public double Height => Drawn is UnitSystem.Us ? 0.25 : 5 * Units.Millimetre;

    /// <summary>Of tails: 6 in or 100 mm.</summary>
    public double Length => Drawn is UnitSystem.Us ? 6 : 100 * Units.Millimetre;

    private double Inch => Drawn is UnitSystem.Us ? 1 : 25 * Units.Millimetre;

    /// <summary>Whether a tendon's amount is best written as a spacing.</summary>
    public static bool IsSpaced(DesignBasis basis, TendonPlan plan)
    {
        var frame = basis.Frame;
        var width = frame.Members[plan.First].Section.Tributary;
        return plan.BySpacing
            || (
                width < WidestStrip
                && basis.Criteria.Strips is null
                && frame.System is not StructuralSystem.Beam
                && plan is { FillsDucts: false, Tendon.Count: null or 0 }
                && plan.Members.All(i => !frame.IsBeam(i) && Math.Abs(frame.Members[i].Section.Tributary - width) < 1e-6)
            );
    }

    public double Nearest(double height) => Math.Round(height / Height + 1e-6) * Height;

    public double Above(double height) => Math.Ceiling(height / Height - 1e-6) * Height;

    public double Below(double height) => Math.Floor(height / Height + 1e-6) * Height;

    /// <summary>The least amount that is not less than some strands, or one a few steps further.</summary>
    public double Enough(DesignBasis basis, TendonPlan plan, double strands, int more = 0)
    {
        var amounts = AmountsOf(basis, plan);
        return amounts[Math.Min(amounts.Length - 1, amounts.Count(amount => amount < strands - 1e-6) + more)];
    }

    /// <summary>The amounts that a tendon can have, as strands, from the least up.</summary>
    public double[] AmountsOf(DesignBasis basis, TendonPlan plan)
    {
        var (frame, section) = (basis.Frame, basis.Frame.Members[plan.First].Section);
        if (!IsSpaced(basis, plan))
        {
            var (least, strand) = (plan.AddedTo is null ? plan.FewestStrands : 1, plan.Tendon.Strand);
            var most =
                MostPrecompression
                * frame.Concrete.Fc
                * frame.Members.Max(member => SectionOutline.Gross(member.Section).Area)
                / (strand.Area * strand.Fse);
            return [.. Enumerable.Range(least, (int)Math.Clamp(most - least + 1, 1, 100_000)).Select(strands => (double)strands)];
        }

        // The usual limit of 8h and 5 ft holds for the tendons that run through. Those added between them may be further apart.
        var through = plan.First == 0 && plan.Last == frame.Members.Count - 1;
        var widest = through ? Math.Min(60, 8 * frame.Members.Min(member => member.Section.SlabThickness) / Inch) : 120;
        return
        [
            .. Enumerable
                .Range(2, Math.Max(1, (int)(widest + 1e-6) - 1))
                .Where(inches => inches <= 36 || inches % (inches <= 60 ? 2 : 6) == 0)
                .Reverse()
                .Select(inches => section.Tributary / (inches * Inch)),
        ];
    }
}
