using PTLang.Engine.Model;
using PTLang.Engine.Numerics;

namespace PTLang.Engine.Tendons;

/// <summary>One cause of long-term loss, as a stress.</summary>
public readonly record struct LossPart(string Cause, double Stress);

/// <summary>A tendon with its stress along the frame, at transfer and after all losses.</summary>
/// <param name="Pulls">Empty where losses are a lump sum.</param>
public sealed record StressedTendon(TendonPath Path, IReadOnlyList<StressedLength> Pulls, Piecewise Initial, Piecewise Effective)
{
    public Tendon Tendon => Path.Tendon;

    public IReadOnlyList<LossPart> Losses { get; init; } = [];

    /// <summary>Null unless it is cut.</summary>
    public Remainder? Remainder { get; private init; }

    /// <summary>Its path and its stress after all losses, and after any cuts.</summary>
    internal (TendonPath Path, Piecewise Stress) InService =>
        Remainder is { } left ? (Path with { Remainder = left }, left.Stress) : (Path, Effective);

    public double MeanInitial => Initial.Area() / (Path.To - Path.From);

    public double MeanEffective => Effective.Area() / (Path.To - Path.From);

    public double MeanForce => MeanEffective * Tendon.Area;

    /// <summary>At the jack's full load: after friction, and before seating.</summary>
    public double MeanJacked => Pulls.Sum(pull => pull.Jacked.Area()) / Path.Parts.Sum(part => part.To - part.From);

    public double JackedElongation => Pulls.Sum(pull => pull.Jacked.Area()) / Tendon.Strand.Modulus;

    public double SeatedElongation => Pulls.Sum(pull => pull.Seated.Area()) / Tendon.Strand.Modulus;

    /// <summary>The tendon just after seating. With calculated losses, <see cref="After"/> still has to take off the long-term ones.</summary>
    public static StressedTendon Of(Frame frame, TendonPath path)
    {
        if (frame.Options.CalculatedLosses)
            return Jacked(frame, path);

        var effective = Piecewise.Of(path.From, path.To, path.Tendon.Strand.Fse);
        return new(path, [], effective * frame.Options.TransferRatio, effective);
    }

    /// <summary>With friction and seating worked out, whatever the frame says of its losses.</summary>
    public static StressedTendon Jacked(Frame frame, TendonPath laid)
    {
        var (path, pulls) = Jacking.Of(frame, laid);
        var bridges = path.Gaps.Select(gap =>
            Piecewise.Of(gap.From, gap.To, pulls.Last(pull => pull.From < gap.From).Seated.At(gap.From))
        );
        var seated = Piecewise.Join(pulls.Select(pull => pull.Seated).Concat(bridges).OrderBy(part => part.From));
        return new(path, pulls, seated, seated);
    }

    /// <summary>Its parts between pour strips and split levels, each as a tendon of its own.</summary>
    public IEnumerable<StressedTendon> Parted(Frame frame) =>
        Path.Gaps.Count == 0
            ? [this]
            : Path.Parts.Select(part => this with
            {
                Path = new(frame, Tendon, Path.Elevation.Over(part.From, part.To), []),
                Pulls = [.. Pulls.Where(pull => pull.To > part.From + Tolerance.Length && pull.From < part.To - Tolerance.Length)],
                Initial = Initial.Over(part.From, part.To),
                Effective = Effective.Over(part.From, part.To),
            });

    /// <summary>Stressed to a share of its force.</summary>
    public StressedTendon To(double share) => share == 1 ? this : this with { Initial = Initial * share, Effective = Effective * share };

    /// <summary>A plate has its new openings from the start, so it has its cuts too. Its stressing is then not checked.</summary>
    public Piecewise StressInPlate(bool justStressed) => Remainder?.Stress ?? (justStressed ? Initial : Effective);

    /// <summary>For a tendon that has had its losses.</summary>
    public StressedTendon AfterCuts() => Tendon.Cuts.Count == 0 ? this : this with { Remainder = Remainder.Of(this) };

    public StressedTendon After(IReadOnlyList<LossPart> losses) =>
        this with
        {
            Losses = losses,
            Effective = (Initial + -losses.Sum(loss => loss.Stress)).PositivePart(),
        };
}
