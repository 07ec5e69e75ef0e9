using PTLang.Design.Basis;
using PTLang.Design.Clearances;
using PTLang.Design.Floors.Strips;
using PTLang.Engine.Plates.Model;

namespace PTLang.Design.Floors.Tendons;

/// <summary>A line in plan that stands for a share of a strip's tendons. Each path is its place across the strip, along the axis.</summary>
/// <param name="Nominal">As it follows the strip, with no opening in its way.</param>
/// <param name="Pieces">The lengths of it that lie on the slab.</param>
internal sealed record TendonLine(
    double Share,
    Piecewise Nominal,
    Piecewise Path,
    IReadOnlyList<Detour> Detours,
    IReadOnlyList<(double From, double To)> Pieces
)
{
    /// <summary>Each place where it turns, with the angle and the steeper of its two slopes.</summary>
    public (double X, double Angle, double Slope)[] Bends { get; } =
    [
        .. from x in Path.Breaks.Skip(1).SkipLast(1)
        let before = Path.SlopeAt(x, Side.Left)
        let after = Path.SlopeAt(x)
        where Math.Abs(after - before) > 1e-6
        select (x, Math.Abs(Math.Atan(after) - Math.Atan(before)), Math.Max(Math.Abs(before), Math.Abs(after))),
    ];

    /// <summary>The corners of one length of it.</summary>
    public double[] Between(double from, double to) => Tolerance.Between(from, to, Bends.Select(bend => bend.X));
}

/// <summary>Where a strip's tendons lie in plan, whatever their number and their heights.</summary>
internal sealed class TendonLines
{
    /// <summary>In inches: the most between the lines of a band, and between other lines.</summary>
    private const double InBand = 3, Apart = 12;

    public TendonLines(StripFrame strip, DesignBasis basis, IEnumerable<PlateOpening> openings, PlanArea slab)
    {
        var (path, layout) = (strip.Path, basis.Criteria.Strips!);
        Banded = layout.Layout is TendonSpread.Banded;
        (Width, Sweeps) = (Banded ? path.Choices.BandWidth : strip.Width, new(strip, Banded, openings, slab));

        // No strand threads the rib between two openings that are closer than their clearances.
        if (Sweeps.Openings.Any(opening => opening.IsSeveral))
        {
            const double Clearance = TendonsPastOpenings.Clearance;
            slab = slab.Without(PlanArea.Union(openings.Select(opening => PlanArea.Of(opening.Points))).Grown(Clearance).Grown(-Clearance));
        }

        var count = basis.Frame.Tendons.Count == 0 ? 0 : (int)Math.Ceiling(Math.Max(4, Width / (Banded ? InBand : Apart)));
        var turns = path.Turns;
        double Evenly(int line, double x)
        {
            var (from, to) = path.SpreadAt(x, Banded);
            return double.Lerp(from, to, (line + 0.5) / count);
        }

        // Those that would lie in a pour strip are moved to its nearer side.
        Piecewise Following(int line) =>
            OpeningSweeps.Polyline(turns, x =>
            {
                var (place, usual) = (Evenly(line, x), Evenly(line, path.Bounds.Centre.X));
                return strip.GapsAlong.Aggregate(place, (y, gap) => PourStripClearance.Beside(gap.From, gap.To, y, usual));
            });
        Piecewise[] lines = [.. Enumerable.Range(0, count).Select(Following)];

        var ((left, right), middle) = (StripLayout.ColumnStrip(basis.Frame), path.Bounds.Centre.X);
        bool InColumnStrip(Piecewise line) =>
            line.At(middle) > path.Line.At(middle) - left && line.At(middle) < path.Line.At(middle) + right;
        var inside = layout.Layout is TendonSpread.Strips ? lines.Count(InColumnStrip) : 0;
        double ShareOf(Piecewise line) =>
            inside == 0 || inside == count ? 1.0 / count
            : InColumnStrip(line) ? layout.ColumnShare / inside
            : (1 - layout.ColumnShare) / (count - inside);
        All =
        [
            .. lines.Zip(Sweeps.Around(lines), (line, swept) =>
                new TendonLine(ShareOf(line), line, swept.Path, swept.Detours, PiecesOf(swept.Path, path, slab))
            ),
        ];
    }

    public bool Banded { get; }

    /// <summary>Over which they lie.</summary>
    public double Width { get; }

    public OpeningSweeps Sweeps { get; }

    public IReadOnlyList<TendonLine> All { get; }

    private static List<(double From, double To)> PiecesOf(Piecewise line, StripPath strip, PlanArea slab)
    {
        var pieces = new List<(double From, double To)>();
        foreach (var part in PlanLine.Through([.. line.Breaks.Select(x => strip.InFloor(x, line.At(x)))]).SelectMany(slab.PartsOf))
        {
            var (from, to) = (part.Start.Along(strip.Axis).X, part.End.Along(strip.Axis).X);
            if (pieces is [.., var last] && from - last.To < 1e-3)
                pieces[^1] = last with { To = to };
            else
                pieces.Add((from, to));
        }

        return pieces;
    }
}
