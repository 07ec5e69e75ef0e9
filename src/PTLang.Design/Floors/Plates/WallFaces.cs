using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Procedure;
using PTLang.Design.Punching.Drawn;
using PTLang.Design.Workings;
using PTLang.Engine.Plates;
using PTLang.Engine.Plates.Model;
using PTLang.Engine.Plates.Strips;

namespace PTLang.Design.Floors.Plates;

/// <summary>What a strip spreads over its width, or does not see: the shear along a wall's face, and a wall that lifts.</summary>
internal sealed class WallFaces(PlateResults plate, IReadOnlyList<StripDesign> strips)
{
    /// <summary>In slab depths. Shear is averaged over the first, and within the second of an end or a corner it is punching.</summary>
    private const double Spread = 4, AtEnd = 2;

    /// <summary>A reaction below this, in lb, is the rounding of a zero.</summary>
    private const double Slight = 1;

    private const string TooGreat =
        "the shear along its face is more than the concrete alone carries, and no steel is counted there; deepen the slab with a region";

    private readonly Plate concrete = plate.Floor.Plate;
    private readonly PlanLine[] bearings = [.. plate.Stiffness.Bearings];
    private readonly List<WallEnd> ends = WallEnd.Of(plate.Floor.Plate, plate.Slab);

    /// <summary>Each with the nearest strip.</summary>
    public IEnumerable<(int Line, Check Check)> Checks() =>
        strips.Count == 0 ? [] : concrete.Walls.SelectMany(wall => Shear(wall).Concat(Uplift(wall)));

    private IEnumerable<(int, Check)> Uplift(Wall wall)
    {
        int[] own = [.. PlanLine.Through(wall.Points).SelectMany(BearingsOn).Distinct()];
        if (own.Length == 0)
            yield break;
        var slab = new BareSlab(plate, strips, bearings[own[own.Length / 2]].Start);
        double Pull(ServiceCases state) =>
            slab.Cases.First().Loads.Elastic.Most(
                PlaceEffects.OnSupports(state, null, [.. own.Select(i => (i, 1.0, default(PlanPoint)))], point => point),
                Aim.AtShear(-1)
            );
        var pull = plate.OtherStates.Select(state => state.Cases).Append(plate.Cases).Max(Pull);
        if (pull <= Slight)
            yield break;
        var reason = $"under factored load it pulls the slab down with {slab.Frame.Format(pull, Measure.Force)}, which needs a tie";
        yield return (slab.Line, slab.Placed(slab.Frame.NotChecked(CheckKind.Uplift, slab.Site, reason), $"wall {wall.Name}"));
    }

    // The strength goes nearly as the depth, so each depth has its own worst place.
    private IEnumerable<(int, Check)> Shear(Wall wall)
    {
        var faces = PlanLine.Through(wall.Points).SelectMany(line => FacesOf(wall, line, 1).Concat(FacesOf(wall, line, -1))).ToList();
        return from time in Enumerable.Range(0, faces.Count == 0 ? 0 : strips[0].Punching.Cases.Count())
               let loads = strips[0].Punching.Cases.ElementAt(time)
               from alike in faces.GroupBy(face => face.Slab)
               select Rate(
                   wall,
                   alike.MaxBy(face => Math.Abs(BareSlab.Greatest(loads, ActionsOn(face, loads)).Effect.Shear) / face.Length)!,
                   loads
               );
    }

    private static LoadEffects ActionsOn(WallFace face, StrengthCase loads) =>
        PlaceEffects.BesideWall(((PlateActions)loads.Searches[0].Condition).Variable, face.Bearings);

    private (int, Check) Rate(Wall wall, WallFace face, StrengthCase strength)
    {
        var (slab, condition) = (new BareSlab(plate, strips, face.At), strength.Searches[0].Condition);
        var loads = BareSlab.Greatest(strength, ActionsOn(face, strength));
        var depth = Math.Max(face.Slab.Depth - slab.InsetFrom(Face.Top), face.Slab.Depth / 10);
        var across = Math.Abs(bearings[face.Bearings[0].Index].Direction.X) > Math.Sqrt(0.5) ? Axis.Y : Axis.X;
        var prestressed = plate.Strips.Any(strip => strip.Path.Axis == across && strip.Path.Holds(face.At) && strip.Tendons.Count > 0);
        var fc = condition.Phase is Phase.Service ? face.Slab.Concrete.Fc : condition.Fc;
        Rating Clause(Sheet s)
        {
            var force = s.Given(Sym.Vu, Math.Abs(loads.Effect.Shear), "on one side of a length of the wall");
            var stress = s.Let(Sym.vu, force / (s.Given(Sym.bo, face.Length) * s.Given(Sym.d, depth)));

            return s.Rate(stress, slab.Rules.StrengthBesideWall(s, depth, fc, face.Slab.Concrete.Lambda, prestressed), Measure.Stress);
        }

        var rated = CheckContext.Under(slab.Frame.Rate(CheckKind.Shear, slab.Site, Clause), loads) with
        {
            Stage = condition.Stage,
            Lever = Lever.Depth,
        };
        return (slab.Line, slab.Placed(slab.Frame.OrNotChecked(rated, TooGreat), $"beside wall {wall.Name}"));
    }

    private IEnumerable<int> BearingsOn(PlanLine line) =>
        from bearing in bearings.Index()
        where line.DistanceTo(bearing.Item.Start) <= PlanArea.Snap && line.DistanceTo(bearing.Item.End) <= PlanArea.Snap
        orderby line.Direction.Dot(bearing.Item.At(0.5))
        select bearing.Index;

    // One from each short length of the wall, of as many as fit.
    private IEnumerable<WallFace> FacesOf(Wall wall, PlanLine line, int side)
    {
        var outward = line.Direction.Normal * side;
        var own = (
            from index in BearingsOn(line)
            let at = bearings[index].At(0.5) + outward * (wall.Thickness / 2 + PlanArea.Snap)
            let slab = concrete.SlabAt(at)
            select (Index: index, At: at, Slab: IsOneWay(at, wall, slab.Depth) && plate.Slab.Holds(at + outward * slab.Depth) ? slab : null)
        ).ToList();
        for (var first = 0; first < own.Count; first++)
        {
            if (own[first].Slab is not { } slab)
                continue;
            var (next, length) = (first, 0.0);
            while (next < own.Count && own[next].Slab == slab && length < Spread * slab.Depth)
                length += bearings[own[next++].Index].Length;
            var isWhole = first == 0 || own[first - 1].Slab != slab;
            if (length < (isWhole ? AtEnd : Spread) * slab.Depth)
                continue;

            // A thin plate has a force of its own where a wall meets a free edge, so the shear there is spread twice as far.
            var from = first;
            bool IsAtEdge(PlanPoint at) =>
                new[] { -1, 1 }.Any(way => !plate.Slab.Holds(at + line.Direction * (way * AtEnd * slab.Depth)));
            var spread = IsAtEdge(own[first].At) || IsAtEdge(own[next - 1].At) ? 2 * Spread * slab.Depth : 0;
            while (length < spread && next < own.Count && own[next].Slab == slab)
                length += bearings[own[next++].Index].Length;
            while (length < spread && from > 0 && own[from - 1].Slab == slab)
                length += bearings[own[--from].Index].Length;
            var sides = own[from..next]
                .ConvertAll(each => (each.Index, 1.0, Math.Sign(bearings[each.Index].Direction.Normal.Dot(outward))));
            yield return new(own[(from + next) / 2].At, slab, length, sides);
        }
    }

    // A column's shear is punching too, and a beam has its stirrups.
    private bool IsOneWay(PlanPoint at, Wall wall, double depth) =>
        ends.TrueForAll(end => end.At.DistanceTo(at) > AtEnd * depth + wall.Thickness / 2)
        && concrete.Columns.All(column => column.Centre.DistanceTo(at) > AtEnd * depth + Math.Max(column.Below.C1, column.Below.C2) / 2)
        && concrete.Beams.All(beam => PlanLine.Through(beam.Points).All(line => line.DistanceTo(at) > beam.Width / 2 + depth));

    private sealed record WallFace(PlanPoint At, SlabPart Slab, double Length, List<(int Index, double Share, int Side)> Bearings);
}
