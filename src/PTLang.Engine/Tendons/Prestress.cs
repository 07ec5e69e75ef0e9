using PTLang.Engine.Analysis;
using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;

namespace PTLang.Engine.Tendons;

/// <summary>One tendon where it passes a section. Its slope is positive where it rises to the right.</summary>
public readonly record struct TendonAt(Tendon Tendon, double Stress, double Height, double Slope)
{
    public double Force => Tendon.Area * Stress;
}

/// <summary>One tendon's part of one member.</summary>
public sealed record StressedRun(Tendon Tendon, Piecewise Stress, Piecewise Height)
{
    public bool Passes(Place place, double length)
    {
        var x = Math.Clamp(place.X + (place.Side is Side.Left ? -1 : 1) * Tolerance.Length, Tolerance.Length, length - Tolerance.Length);
        return x > Height.From && x < Height.To;
    }
}

/// <summary>The tendons in one member, with their force and their primary moment −ΣF·e.</summary>
public sealed class MemberPrestress
{
    internal MemberPrestress(MemberGeometry member, ValueList<StressedRun> runs)
    {
        Runs = runs;
        Piecewise? sum = null, primary = null;
        foreach (var run in runs)
        {
            var force = (run.Stress * run.Tendon.Area).Over(0, member.Length);
            var moment = force * (run.Height.Over(0, member.Length) - member.Centroid);
            (sum, primary) = sum is null ? (force, moment) : (sum + force, primary! + moment);
        }

        (Force, Primary) = (sum ?? Piecewise.Of(0, member.Length), primary ?? Piecewise.Of(0, member.Length));
    }

    public ValueList<StressedRun> Runs { get; }

    public Piecewise Force { get; }

    public Piecewise Primary { get; }

    public TendonAt[] At(Place place)
    {
        var (passing, count) = (new TendonAt[Runs.Count], 0);
        for (var i = 0; i < passing.Length; i++)
        {
            if (Runs[i] is var run && run.Passes(place, Force.To))
                passing[count++] = new(
                    run.Tendon,
                    run.Stress.At(place.X, place.Side),
                    run.Height.At(place.X, place.Side),
                    run.Height.SlopeAt(place.X, place.Side)
                );
        }

        return count == passing.Length ? passing : passing[..count];
    }
}

/// <summary>Some tendons at some stress, and what they do to the frame.</summary>
/// <param name="Secondary">The secondary moment and shear. Its deflection is that of the whole prestress.</param>
public sealed record Prestress(IReadOnlyList<MemberPrestress> Members, Response Secondary)
{
    /// <summary>Imposes the curvature of the primary moment; compatibility then gives the secondary moment.</summary>
    internal static Prestress Of(
        Structure structure,
        IReadOnlyList<MemberGeometry> geometry,
        IEnumerable<(TendonPath Path, Piecewise Stress)> tendons,
        Extent extent
    )
    {
        var all = tendons.ToArray();
        MemberPrestress[] members = [.. geometry.Select(member => In(member, all, extent))];
        var curvatures = geometry
            .Where(member => members[member.Index].Runs.Count > 0)
            .Select(member => (member.Index, members[member.Index].Primary * member.Flexibility));
        return new(members, structure.Impose(curvatures).Response());
    }

    /// <summary>With the tendons of a later pour, which act on a larger structure.</summary>
    internal Prestress With(Prestress later, IReadOnlyList<MemberGeometry> geometry) =>
        new(
            [
                .. geometry.Select(member => new MemberPrestress(
                    member,
                    [.. Members[member.Index].Runs, .. later.Members[member.Index].Runs]
                )),
            ],
            Secondary + later.Secondary
        );

    private static MemberPrestress In(MemberGeometry member, (TendonPath Path, Piecewise Stress)[] tendons, Extent extent)
    {
        var runs = new List<StressedRun>(tendons.Length);
        foreach (var (from, to) in extent.In(member.Index))
        {
            foreach (var (path, stress) in tendons)
            {
                if (path.HeightIn(member.Index) is not { } height)
                    continue;
                var (start, end) = (Math.Max(from, height.From), Math.Min(to, height.To));
                if (end - start > Tolerance.Length)
                    runs.Add(new(path.Tendon, path.In(member.Index, stress).Over(start, end), height.Over(start, end)));
            }
        }

        return new(member, [.. runs]);
    }
}
