using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Plan;

namespace PTLang.Engine.Plates.Model;

/// <summary>A point of a tendon's profile, which is straight from there to the next.</summary>
/// <param name="X">Along the axis.</param>
/// <param name="Level">Below the plate's mid-plane.</param>
/// <param name="Force">From here to the next point.</param>
public readonly record struct ProfilePoint(double X, double Level, double Force);

/// <summary>A line in plan from anchor to anchor, with its share of a force. Its x runs along the axis, and rises.</summary>
public sealed record TendonTrack(double Share, ValueList<PlanPoint> Corners);

/// <inheritdoc cref="ProfilePoint"/>
internal readonly record struct TendonNode(PlanPoint At, double Level, double Force);

/// <summary>Lines that lie side by side with one profile.</summary>
public sealed record TendonSheet(Axis Axis, ValueList<ProfilePoint> Profile, ValueList<TendonTrack> Tracks)
{
    /// <summary>Each place at which one of them turns, in plan or in elevation.</summary>
    internal TendonNode[] NodesOn(TendonTrack track)
    {
        var corners = track.Corners;
        var places = Tolerance.Between(corners[0].X, corners[^1].X, [.. Profile.Select(at => at.X), .. corners.Select(at => at.X)]);
        var (nodes, chord, side) = (new TendonNode[places.Length], 0, 0);
        for (var i = 0; i < nodes.Length; i++)
        {
            var x = places[i];
            while (chord < Profile.Count - 2 && Profile[chord + 1].X <= x + Tolerance.Length)
                chord++;
            while (side < corners.Count - 2 && corners[side + 1].X <= x)
                side++;
            var (from, to, start, end) = (Profile[chord], Profile[chord + 1], corners[side], corners[side + 1]);
            var at = new PlanPoint(x, double.Lerp(start.Y, end.Y, (x - start.X) / (end.X - start.X)));
            nodes[i] = new(at.Along(Axis), double.Lerp(from.Level, to.Level, (x - from.X) / (to.X - from.X)), track.Share * from.Force);
        }

        return nodes;
    }
}

/// <summary>A tendon as a shape times a force. Under a lump sum of losses, one shape serves any number of strands at any time.</summary>
/// <param name="Shape">With a greatest force of one.</param>
public sealed record PlateTendon(ValueList<TendonSheet> Shape, double Force)
{
    /// <summary>Forces are rounded to one part in so many, so that more strands give the very same shape.</summary>
    private const double Parts = 1L << 36;

    public static PlateTendon Of(IReadOnlyList<TendonSheet> sheets)
    {
        var most = sheets.SelectMany(sheet => sheet.Profile).Aggregate(0.0, (force, at) => Math.Max(force, Math.Abs(at.Force)));
        var scale = most > 0 ? Parts / most : 0;
        ProfilePoint Scaled(ProfilePoint at) => at with { Force = Math.Round(at.Force * scale) / Parts };
        return new([.. sheets.Select(sheet => sheet with { Profile = [.. sheet.Profile.Select(Scaled)] })], most);
    }
}
