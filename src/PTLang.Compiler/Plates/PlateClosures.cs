using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Floors;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Design.Floors.Strips;
using PTLang.Engine.Frames;
using PTLang.Engine.Numerics;
using PTLang.Engine.Plates.Model;

namespace PTLang.Compiler.Plates;

/// <summary>The pour strips of a plate.</summary>
internal static class PlateClosures
{
    /// <summary>Of its bay. The span behind a shorter cantilever lifts its tip, so shores are not counted on there.</summary>
    private const double LeastShored = 0.4;

    /// <summary>For a plate that has its columns and its walls.</summary>
    public static ValueList<PlateClosure> Of(FloorSetup floor, Plate plate)
    {
        var closures = new List<PlateClosure>();
        foreach (var axis in (Axis[])[Axis.X, Axis.Y])
        {
            var direction = floor.Grid.Along(axis);
            foreach (var (bay, strip, read) in FloorClosures.Of(direction.Context, direction))
            {
                var (start, length) = (direction.Axis.Starts[bay], direction.Members[bay].Length);
                (double Face, double Cantilever)[] sides = [(start + strip.From, strip.From), (start + strip.To, length - strip.To)];
                closures.Add(
                    new(axis, strip with { From = sides[0].Face, To = sides[1].Face })
                    {
                        Shores =
                        [
                            .. sides.Where(side => strip.Shored && side.Cantilever >= LeastShored * length).Select(side => side.Face),
                        ],
                    }
                );
                if (InTheWay(plate, closures[^1]) is { } what)
                    read.Say(ReleaseErrors.StripMeets(what));
            }
        }

        return [.. closures];
    }

    /// <summary>Refuses a pour strip that a design strip cannot span, and leads that strip's checks to the statement.</summary>
    public static void Fit(FrameContext context, StripFrame shape, FloorDirection direction)
    {
        if (!shape.Closures.Any())
            return;
        var (frame, starts) = (shape.Frame, shape.Frame.Starts());
        var written = FloorClosures.Of(context.Within(context.Frame), direction);
        PropertyReader Nearest(double x) =>
            written.MinBy(each => Math.Abs(direction.Axis.Starts[each.Bay] + each.Closure.From - x))!.Read;

        foreach (var closure in shape.Closures)
        {
            var member = Array.FindLastIndex(starts, start => shape.Origin + start < closure.From);
            var own = frame.Members.ElementAtOrDefault(member)?.Closure;
            var spans = own is not null
                && Tolerance.Same(shape.Origin + starts[member] + own.From, closure.From)
                && own.From > frame.FaceOf(member, Side.Left) + 1
                && own.To < frame.FaceOf(member, Side.Right) - 1;
            if (spans)
                context.Applies(Nearest(closure.From).Statement, Site.Member(member));
            else
                Nearest(closure.From).Say(ReleaseErrors.StripWithoutSpan(shape.Path.Label));
        }

        if (!context.Faulty && Mechanisms.In(frame) is var (support, _))
            Nearest(shape.Origin + frame.CentreOf(support)).Say(ReleaseErrors.Falls(frame.Supports[support], whileOpen: true));
    }

    // A wall or a beam may cross it.
    private static string? InTheWay(Plate plate, PlateClosure closure)
    {
        var (axis, room) = (closure.Axis, plate.Slab.Depth - Tolerance.Length);
        bool Meets(IEnumerable<PlanPoint> points, double half = 0) =>
            points.Min(point => point.Along(axis).X) - half < closure.Strip.To + room
            && points.Max(point => point.Along(axis).X) + half > closure.Strip.From - room;
        bool RunsAlong(IReadOnlyList<PlanPoint> points, double width) =>
            PlanLine.Through(points).Any(line => Math.Abs(line.Direction.Along(axis).X) < 0.5 && Meets([line.Start, line.End], width / 2));

        return plate.Columns.Where(column => Meets(column.Footprint())).Select(column => $"column {column.Name}")
            .Concat(plate.Regions.Where(region => region.AtColumn && Meets(region.Points, -room)).Select(_ => "a drop or a cap"))
            .Concat(plate.Walls.Where(wall => RunsAlong(wall.Points, wall.Thickness)).Select(wall => $"wall {wall.Name}"))
            .Concat(plate.Beams.Where(beam => RunsAlong(beam.Points, beam.Width)).Select(beam => $"beam {beam.Name}"))
            .FirstOrDefault();
    }
}
