using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Tendons;

namespace PTLang.Engine.Plates.Strips;

/// <summary>The tendons of one strip that are stressed at one time, as they lie in the plate.</summary>
/// <param name="justStressed">Whether they have their force at transfer, and not that after all losses.</param>
public sealed class StripTendons(Frame frame, IEnumerable<TendonLength> lengths, bool justStressed)
{
    private readonly TendonLength[][] byTendon = [.. lengths.GroupBy(length => length.Tendon, (_, own) => own.ToArray())];
    private readonly double[] starts = frame.Starts();

    /// <summary>Each tendon with the strands of it that pass, and their mean stress, height and slope.</summary>
    public TendonAt[] At(int member, Place place)
    {
        var (passing, count) = (new TendonAt[byTendon.Length], 0);
        foreach (var own in byTendon)
        {
            if (At(own, member, place) is { } tendon)
                passing[count++] = tendon;
        }

        return count == passing.Length ? passing : passing[..count];
    }

    /// <summary>Their force, and its moment about a height.</summary>
    public (double Force, double Moment) ActionsAt(int member, Place place, double about)
    {
        var (force, moment) = (0.0, 0.0);
        foreach (var own in byTendon)
        {
            if (At(own, member, place) is { } tendon)
                (force, moment) = (force + tendon.Force, moment + tendon.Force * (tendon.Height - about));
        }

        return (force, moment);
    }

    private TendonAt? At(TendonLength[] own, int member, Place place)
    {
        var nudged = place.X + (place.Side is Side.Left ? -1e-3 : 1e-3);
        var (x, inside) = (starts[member] + place.X, starts[member] + Math.Clamp(nudged, 1e-3, frame.Members[member].Length - 1e-3));
        var side = inside < x ? Side.Left : Side.Right;
        double share = 0, developed = 0, stress = 0, height = 0, slope = 0;
        foreach (var (_, part, length, _) in own)
        {
            if (inside <= length.Path.From || inside >= length.Path.To)
                continue;
            var (force, elevation) = (part * length.StressInPlate(justStressed).At(x, side), length.Path.Elevation);
            var (acting, strong) = length.Remainder is { } left ? (left.Acting.At(x, side), left.Developed.At(x, side)) : (1, 1);
            (share, developed, stress) = (share + part * acting, developed + part * strong, stress + force);
            (height, slope) = (height + force * elevation.At(x, side), slope + force * elevation.SlopeAt(x, side));
        }

        if (stress <= 0 || share < Remainder.None)
            return null;
        var tendon = frame.Tendons[own[0].Tendon].ShareOf(Math.Round(share, 12));
        return new(tendon, stress / share, height / stress - frame.Members[member].SoffitElevation, slope / stress)
        {
            Undeveloped = Math.Max(0, 1 - developed / share),
        };
    }
}
