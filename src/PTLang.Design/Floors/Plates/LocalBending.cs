using System.Runtime.InteropServices;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Floors.Strips;
using PTLang.Design.Results;
using PTLang.Engine.Plates;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.Plates;

/// <summary>
/// A strip is designed for the sum of the moment across it. That holds only if each narrow part of it has about its share of the sum.
/// </summary>
/// <remarks>A part's share of the strength is its share of the stiffness. No code has this rule, so it fails no design.</remarks>
internal sealed class LocalBending(PlateResults plate, int line, FrameDesign design, CheckContext frame, FactoredSlab actions)
{
    /// <summary>In depths of the floor's own slab, the width of a part.</summary>
    private const double Width = 6;

    /// <summary>The codes put three quarters of a moment on half of a strip, and count tendons that lie evenly across it.</summary>
    private const double Uneven = 1.5;

    /// <summary>In √fc, the design strength of plain concrete in flexure: 0.6 × 5 (ACI 318-19, 14.5.2.1 and 21.2.1).</summary>
    private const double Plain = 3;

    /// <summary>In inches, between cuts.</summary>
    private const double Step = 24;

    private readonly PlateStrip strip = plate.Strips[line];
    private readonly double width = Width * plate.Floor.Plate.Slab.Depth;

    /// <summary>The unbroken length of a cut that is being looked at, with the loads' actions on each piece.</summary>
    private readonly List<(CutPiece Piece, SlabWidth Loaded)> run = [];

    private StripPath Path => strip.Path;

    private (PlanPoint Centre, double Size)[] Supports =>
        field ??=
        [
            .. Path.Supports.Select(support => (Path.InFloor(support.At.X, support.At.Y), support.Width)),
            .. from column in plate.Floor.Plate.Columns
            let size = Math.Max(column.Below.C1, column.Below.C2)
            where Path.Bounds.Grown(width + size).Holds(column.Centre.Along(Path.Axis))
            select (column.Centre, size),
        ];

    /// <summary>The worst part of each member, where one has too much.</summary>
    public IEnumerable<Check> Checks()
    {
        var beside = Path.Bounds.Grown(width / 2);
        var edges = plate.Slab.Edges.Select(edge => edge.Start.Along(Path.Axis)).Where(beside.Holds).Select(corner => corner.X).ToList();
        var even = Enumerable
            .Range(0, (int)((Path.Bounds.To.X - Path.Bounds.From.X) / Step))
            .Select(i => Path.Bounds.From.X + (i + 0.49) * Step);

        // A narrow part bends most at its root, at the face of a wall, or under a load.
        var atWalls =
            from wall in plate.Floor.Plate.Walls
            from x in Abreast(wall.Points)
            from side in new[] { 1, -1 }
            select x + side * wall.Thickness / 2;
        var atLoads = plate.Floor.Loads.Where(load => load.Form is not PlanForm.Area).SelectMany(load => Abreast(load.Points));
        var atRoots = edges.SelectMany(x => new[] { x - 2, x + 2 });

        // On an edge itself, the cut and the strip's section might be taken on different sides of it.
        var others = even.Concat(atWalls).Concat(atLoads).Where(x => edges.TrueForAll(edge => Math.Abs(edge - x) > PlanArea.Snap));
        double[] places = [.. atRoots.Concat(others).Distinct().Order()];

        // Each cut runs on a little into the next strips, so that a part may lie across their edge.
        var cuts = SlabCuts.Of(plate.Mesh, Path, places, width / 2);
        return from excess in cuts.SelectMany((pieces, cut) => Excesses(places[cut], pieces))
               group excess by excess.Station.Member into member
               select Record(member.MaxBy(each => each.Stress)!);
    }

    // The places along the strip of a point, or of the ends of each length of a line, that come near it.
    private IEnumerable<double> Abreast(IReadOnlyList<PlanPoint> points) =>
        from part in PlanLine.Through([points[0], .. points])
        let box = PlanRectangle.Around(part.Start.Along(Path.Axis), part.End.Along(Path.Axis))
        where box.Meets(Path.Bounds.Grown(width / 2))
        select part.End.Along(Path.Axis).X;

    private Check Record(Excess worst)
    {
        var (size, face) = (frame.Format(worst.Moment, Measure.Moment), worst.Sign > 0 ? "sags" : "hogs");
        var bent = $"{frame.Format(worst.Width, Measure.Distance)} of its width {face} with {size}";
        var reason = worst.HasSteel
            ? $"{bent}, which is beyond that part's share of the strip's strength; deepen it, or give the strip more steel"
            : $"{bent}, and openings or edges separate it from the band of tendons; deepen the slab there, or distribute the tendons";
        return frame.NotChecked(CheckKind.Flexure, Site.Member(worst.Station.Member), reason) with
        {
            X = worst.Station.X,
            InPlan = worst.At,
            Face = worst.Sign > 0 ? Face.Bottom : Face.Top,
        };
    }

    private IEnumerable<Excess> Excesses(double x, List<CutPiece> pieces)
    {
        var (member, along) = strip.Abreast(Path.InFloor(x, 0));
        var search = frame.Service[member];
        if (x < Path.Bounds.From.X || x > Path.Bounds.To.X)
            yield break;
        var station = strip.Actions.At(member, new(Math.Clamp(along, search.From, search.To), Side.Left));

        // A length that the code has no rules for has its own record.
        if (!frame.Reinforced.Covers(station))
            yield break;
        var strength = new Lazy<StrengthValues>(() => design.StrengthAt(station));
        var (sagging, hogging) = (design.DesignMomentAt(station, 1), -design.DesignMomentAt(station, -1));
        foreach (var (from, to) in plate.Slab.Across(Path.Axis, x))
        {
            run.Clear();
            foreach (var piece in pieces)
            {
                if (Meets((piece.From, piece.To), from, to))
                    run.Add((piece, WidthOf(piece, x, actions.OfLoads)));
            }

            if (run.Count == 0)
                continue;
            var isJoined = Meets(Path.SpreadAt(x, banded: true), from, to) || IsJoined(x, from, to);

            // What is cut off can share its moment only within itself.
            var parts = PartsOf(x, isJoined);
            foreach (var part in isJoined ? parts : parts.Append(new(x, 0, run.Count - 1, 1, false)))
            {
                var at = Path.InFloor(x, (run[part.First].Piece.From + run[part.Last].Piece.To) / 2);
                if (!Path.Holds(at))
                    continue;
                var loads = SumOf(part, null);
                for (var sign = 1; sign >= -1; sign -= 2)
                {
                    if (ExcessOf(part, loads, at, sign, station, sign > 0 ? sagging : hogging, strength) is { } excess)
                        yield return excess;
                }
            }
        }
    }

    // A strip's steel is in the slab on its line, or else in that which is nearest to it.
    private bool IsJoined(double x, double from, double to) =>
        plate.Strips.Where(each => each.Path.Axis == Path.Axis).Any(each =>
        {
            var middle = each.Path.Line.At(x);
            var nearest = each.Path.Across(plate.Slab, x).OrderBy(part => Math.Max(part.From - middle, middle - part.To));
            return nearest.Take(1).Any(part => Meets(part, from, to));
        });

    private static bool Meets((double From, double To) one, double from, double to) => one.To > from + 1e-3 && one.From < to - 1e-3;

    private IEnumerable<Part> PartsOf(double x, bool isJoined)
    {
        for (int first = 0, last = 0; first < run.Count; first++)
        {
            bool IsNarrow() => run[last].Piece.To - run[first].Piece.From < width;
            while (last < run.Count - 1 && IsNarrow())
                last++;
            if (first > 0 && IsNarrow())
                yield break;
            yield return new(x, first, last, Uneven, isJoined);
        }
    }

    private Excess? ExcessOf(
        Part part,
        in SlabWidth loads,
        PlanPoint at,
        int sign,
        Station station,
        double demand,
        Lazy<StrengthValues> strength
    )
    {
        var (allowed, isJoined, moment) = (part.Allowed, part.IsJoined, loads.MomentOf(sign));
        if (moment <= 0)
            return null;
        var share = loads.Inertia / station.Section.Inertia;
        var inStrips = frame.Reinforced.IsWhole(station.Member) && frame.Frame.HasStrips(station.Member);
        var hasSteel = isJoined || inStrips || !strip.Laid.Lines.Banded;
        if (inStrips)
            share *= Density(part, station, sign > 0 ? Face.Bottom : Face.Top);

        // The strip is at least as strong as its own moment, so most parts need no strength worked out.
        bool Exceeds(double whole) => moment > allowed * share * (whole - sign * station.Secondary.Moment);
        if ((isJoined && !Exceeds(demand)) || IsAtSupport(at))
            return null;
        var all = SumOf(part, actions.WithPrestress);
        var stress = all.Axial / all.Area + all.MomentOf(sign) / all.Modulus;
        return stress > Plain * design.Basis.Frame.Concrete.Lambda * Math.Sqrt(station.Condition.Fc)
            && (!hasSteel || Exceeds(StrengthOf(strength.Value, station, sign, isJoined || inStrips)))
            ? new(station, at, sign, moment, loads.Length, stress, hasSteel)
            : null;
    }

    // In a reinforced slab, the bars per width in a part over the mean: they are closer in the column strip than in the middle strip.
    private double Density(in Part part, Station station, Face face)
    {
        var (distance, tributary) = (frame.Detailing.DistanceOf(station), frame.Frame.Members[station.Member].Section.Tributary);
        var column = SlabStrip.Column.ShareAt(frame.Frame, Site.Member(station.Member));
        var (all, inColumn) = (0.0, 0.0);
        foreach (var bars in design.Steel.Bars.Where(bars => bars.Face == face && bars.From <= distance && distance <= bars.To))
        {
            var area = bars.NumberIn(tributary) * bars.Size.Area;
            (all, inColumn) = (all + area, inColumn + area * (bars.Strip is SlabStrip.Middle ? 0 : bars.IsSpread ? column : 1));
        }

        var (left, right) = SlabStrips.ColumnStrip(frame.Frame, station.Member);
        var (line, reach, from, to) = (Path.Line.At(part.X), Math.Max(left, right), run[part.First].Piece.From, run[part.Last].Piece.To);
        var inside = Math.Max(0, Math.Min(to, line + reach) - Math.Max(from, line - reach)) / (to - from);
        return all == 0 ? 1 : inside * inColumn / all / column + (1 - inside) * (1 - inColumn / all) / (1 - column);
    }

    // The top bars lie near the line, so a part that is cut off from it has none of them. Their lever arm is about 0.8h.
    private double StrengthOf(StrengthValues whole, Station station, int sign, bool isJoined) =>
        sign > 0
            ? whole.CapacityPositive
            : -whole.CapacityNegative - (isJoined ? 0 : whole.ProvidedTop * frame.BarYield * 0.8 * station.Section.Section.Depth);

    /// <param name="slab">Null for the loads alone.</param>
    private SlabWidth SumOf(in Part part, BentSlab? slab)
    {
        var sum = default(SlabWidth);
        foreach (ref readonly var each in CollectionsMarshal.AsSpan(run)[part.First..(part.Last + 1)])
            sum += slab is null ? each.Loaded : WidthOf(each.Piece, part.X, slab);
        return sum;
    }

    private SlabWidth WidthOf(CutPiece piece, double x, BentSlab slab) =>
        SlabWidth.Of(slab.ActionsIn(piece.Triangle, Path.InFloor(x, (piece.From + piece.To) / 2))!.Value, Path.Axis, piece.To - piece.From);

    // The top bars are gathered there, and the codes allow for the peak.
    private bool IsAtSupport(PlanPoint at)
    {
        foreach (var (centre, size) in Supports)
        {
            if (centre.DistanceTo(at) < width + size / 2)
                return true;
        }

        return false;
    }

    /// <summary>Some pieces of the run, from a first to a last.</summary>
    /// <param name="Allowed">Its moment may be this many times its share.</param>
    /// <param name="IsJoined">Whether slab runs from it to a strip's own steel.</param>
    private readonly record struct Part(double X, int First, int Last, double Allowed, bool IsJoined);

    /// <param name="Sign">+1 where it sags.</param>
    private sealed record Excess(Station Station, PlanPoint At, int Sign, double Moment, double Width, double Stress, bool HasSteel);
}
