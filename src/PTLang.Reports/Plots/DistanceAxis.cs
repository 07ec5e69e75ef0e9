using PTLang.Engine.Numerics;
using PTLang.Reports.Plots.Canvas;
using PTLang.Reports.Views;

namespace PTLang.Reports.Plots;

/// <summary>The members that a set of figures shows, and the x axis that they all share.</summary>
internal sealed class DistanceAxis
{
    public const double Left = 52;
    private const double Margin = 30;

    public DistanceAxis(FrameView view, PlotOptions options)
    {
        (View, Options) = (view, options);
        Members = [.. view.Results.Members.Take(options.Members)];
        var whole = Members.Count == view.Results.Members.Count;
        var earlier = whole && options.Earlier is { } design ? FrameResults.Of(design).Length : 0;
        (From, To) = (Members[0].Start, Math.Max(Members[^1].Start + Members[^1].Length, earlier));
        X = PixelScale.Between(From, To, Left, Right);
    }

    public double Right => Width - Margin;

    public double Width => Options.Width;

    public FrameView View { get; }

    public PlotOptions Options { get; }

    public IReadOnlyList<MemberResults> Members { get; }

    public double From { get; }

    public double To { get; }

    public PixelScale X { get; }

    public IEnumerable<SupportResults> Supports => View.Results.Supports.Where(support => Shows(support.Distance));

    /// <summary>The whole of the earlier design, to draw on this axis.</summary>
    public DistanceAxis? Earlier =>
        Options.Earlier is { } design ? new(View with { Design = design }, new(Options.Width, Options.Height)) : null;

    public bool Shows(double distance) => distance > From - 0.01 && distance < To + 0.01;

    public bool Has(int member) => member >= Members[0].Index && member <= Members[^1].Index;

    public double DistanceOf(PointResults point) => View.Results.Members[point.Member].Start + point.X;

    /// <summary>
    /// At each support, the face with the larger value, and the other face too if its value is smaller by more than a share.
    /// </summary>
    public IEnumerable<PointResults> BesideSupports(Func<PointResults, double> value, double share = 0.15) =>
        Supports.SelectMany(support =>
        {
            var faces = View
                .Frame.EndsAt(support.Index)
                .Where(end => Has(end.Member))
                .Select(end => View.Results.Members[end.Member].AtFace(end.X == 0 ? Side.Left : Side.Right))
                .OrderByDescending(face => Math.Abs(value(face)))
                .ToList();
            return faces.Where((face, rank) => rank == 0 || Math.Abs(value(face)) < (1 - share) * Math.Abs(value(faces[0])));
        });

    /// <summary>
    /// A result along the members. The line breaks where there is no value, and over each support if it is only for the clear lengths.
    /// </summary>
    /// <param name="key">Its words in the key, where those are not its label.</param>
    public Series Along(string label, string style, Func<PointResults, double?> value, bool clear = false, string? key = null)
    {
        var runs = new List<List<(double, double)>> { new() };
        foreach (var member in Members)
        {
            if (clear && member.Geometry.LeftFace > 0)
                runs.Add([]);
            foreach (var point in clear ? member.ClearSamples : member.Samples)
            {
                if (value(point) is not { } known || !double.IsFinite(known))
                    runs.Add([]);
                else if (
                    runs[^1] is not [.., var (distance, last)]
                    || !Tolerance.Same(distance, member.Start + point.X)
                    || Math.Abs(last - known) > 1e-6 * (1 + Math.Abs(known))
                )
                    runs[^1].Add((member.Start + point.X, known));
            }
        }

        return new(label, style, runs.FindAll(run => run.Count > 1)) { Key = key ?? label };
    }

    /// <summary>A clear rectangle over each member, which tells a script where the pointer is.</summary>
    public void DrawTargets(Svg svg, double top, double bottom)
    {
        var unit = Measure.Distance.In(View.Units).Symbol;
        foreach (var member in Members)
        {
            var data = Svg.Data(("member", member.Name), ("length", Measure.Distance.Of(member.Length).In(View.Units)), ("unit", unit));
            svg.Rectangle(new(X.Pixel(member.Start), top, X.Pixel(member.Start + member.Length), bottom), "target", data);
        }
    }
}
