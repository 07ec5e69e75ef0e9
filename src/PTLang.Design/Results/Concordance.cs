namespace PTLang.Design.Results;

/// <summary>How far the pressure line lies above the tendons in one member: the secondary moment over the force.</summary>
/// <param name="Left">At the member's left end; null where no tendon passes there.</param>
/// <param name="Greatest">The greatest distance either way, with its sign.</param>
/// <param name="X">Where that is.</param>
public sealed record Concordance(double? Left, double? Right, double Greatest, double X)
{
    /// <summary>Null for a member with no tendon.</summary>
    public static Concordance? Of(FrameDesign design, int member)
    {
        var (force, length) = (design.Analysis.Solved.Prestress.Members[member].Force, design.Analysis.Members[member].Length);
        double? At(Place place) => design.Analysis.Service.At(member, place) is { Force: > 0 } at ? at.Secondary.Moment / at.Force : null;
        var peak = Peaks.Highest(Peaks.Grid([.. force.Breaks], length / 8), place =>
            At(place) is { } gap ? Math.Abs(gap) : double.NegativeInfinity
        );
        return At(new(peak.X, peak.Side)) is { } greatest
            ? new(At(new(0, Side.Right)), At(new(length, Side.Left)), greatest, peak.X)
            : null;
    }
}
