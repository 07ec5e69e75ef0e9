using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Clearances;
using PTLang.Design.Floors.Geometry;
using PTLang.Design.Procedure;
using PTLang.Design.Results;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Floors;

/// <summary>Whether the steel of the two directions can pass: over each column, and in the middle of each panel.</summary>
internal sealed class CrossingLayers(FloorPlan plan, IReadOnlyList<FrameDesign> frames)
{
    /// <summary>By line. Each check goes to the frame whose steel lies further from the face, since that is the one to move.</summary>
    public ILookup<int, Check> Checks() =>
        plan
            .Columns.SelectMany(column => AtColumn(column).Concat(InPanels(column)))
            .GroupBy(entry => (entry.Line, entry.Check.Site), entry => entry.Check)
            .ToLookup(place => place.Key.Line, Check.Worst);

    /// <summary>The line whose steel is nearest to the top over a column; null if neither has any there.</summary>
    public int? OnTop(SharedColumn column) =>
        OverSupport(column.X).Concat(OverSupport(column.Y)).MinBy(layer => layer.Inset - layer.Thickness / 2)?.Line;

    private IEnumerable<(int Line, Check Check)> AtColumn(SharedColumn column) =>
        from x in OverSupport(column.X)
        from y in OverSupport(column.Y)
        select Rate(x, y, Face.Top);

    // A tendon passes through the level of the bars anyway as it rises, so in a panel only like meets like.
    private IEnumerable<(int Line, Check Check)> InPanels(SharedColumn column) =>
        from x in InSpans(column.X)
        from y in InSpans(column.Y)
        where x.Tendon is null == y.Tendon is null
        select Rate(x, y, Face.Bottom);

    // At an end support a tendon is on its way to an anchor at mid-depth, and weaves past what crosses it.
    private IEnumerable<Layer> OverSupport(LineSupport at)
    {
        var (design, site) = (frames[at.Line], Site.Support(at.Support));
        var ends = design.Basis.Frame.EndsAt(at.Support).ToList();
        var station = design.Analysis.Service.At(ends[0].Member, new(ends[0].X, Side.Left));

        // So do those of a plate's strands that leave their profile for an anchor nearby.
        double HeightOf(Tendon tendon) =>
            design.Analysis.RunsIn(ends[0].Member).First(run => run.Tendon.Name == tendon.Name).Height.At(ends[0].X, Side.Left);
        var tendons = station
            .Tendons.Where(_ => ends.Count == 2)
            .Select(tendon => new Layer(
                at.Line,
                site,
                station.Section.OwnTop - HeightOf(tendon.Tendon),
                TendonStack.HeightOf(tendon.Tendon.Strand),
                IndexOf(design, tendon.Tendon.Name)
            ));
        return tendons.Concat(Bars(at.Line, site, Face.Top, ends[0].Member, design.Basis.Frame.CentreOf(at.Support)));
    }

    // A band stays on its column line, where the crossing tendons are high. The bottom bars of a plate's beam lie under the slab.
    private IEnumerable<Layer> InSpans(LineSupport at)
    {
        var (design, frame) = (frames[at.Line], frames[at.Line].Basis.Frame);
        return frame
            .EndsAt(at.Support)
            .Select(end => end.Member)
            .Where(member => !frame.Members[member].IsCantilever && (design.Analysis.Plate is null || !frame.IsBeam(member)))
            .SelectMany(member =>
                design
                    .Analysis.Solved.Prestress.Members[member]
                    .Runs.Where(run =>
                        design.Basis.Criteria.Strips?.Layout is not TendonSpread.Banded
                        && run.Passes(new(frame.Members[member].Length / 2, Side.Right), frame.Members[member].Length)
                    )
                    .Select(run => new Layer(
                        at.Line,
                        Site.Member(member),
                        run.Height.Extremes().Least.Value,
                        TendonStack.HeightOf(run.Tendon.Strand),
                        IndexOf(design, run.Tendon.Name)
                    ))
                    .Concat(
                        Bars(at.Line, Site.Member(member), Face.Bottom, member, frame.Starts()[member] + frame.Members[member].Length / 2)
                    )
            );
    }

    private IEnumerable<Layer> Bars(int line, Site site, Face face, int member, double distance) =>
        frames[line]
            .Steel.Bars.Where(bars =>
                bars.Face == face && bars.NumberIn(1) > 0 && bars.From <= distance + 0.01 && distance <= bars.To + 0.01
            )
            .OrderBy(bars => bars.Size.Diameter)
            .TakeLast(1)
            .Select(bars => new Layer(
                line,
                site,
                frames[line].Basis.Criteria.Covers[member].ToBar(face) + bars.Size.Diameter / 2,
                bars.Size.Diameter,
                null
            ));

    private static int IndexOf(FrameDesign design, string tendon) =>
        design.Basis.Frame.Tendons.Index().First(entry => entry.Item.Name == tendon).Index;

    private (int Line, Check Check) Rate(Layer a, Layer b, Face face)
    {
        var (outer, inner) = a.Inset <= b.Inset ? (a, b) : (b, a);
        var code = DesignProcedure.CodeOf(frames[inner.Line].Basis);
        Rating Clause(Sheet s) =>
            s.Require(
                s.Let(
                    Sym.sMin,
                    (
                        s.Given(Sym.t1, outer.Thickness, $"the crossing {outer.Kind}")
                        + s.Given(Sym.t2, inner.Thickness, $"this frame's {inner.Kind}")
                    ) / 2
                ),
                s.Let(
                    Sym.spacing,
                    s.Given(Sym.y2, inner.Inset, $"from the {face.Name()} to its centre")
                        - s.Given(Sym.y1, outer.Inset)
                ),
                Measure.Size
            );

        var (rating, metric) = (Clause(Sheet.Quiet(false)), frames[inner.Line].Basis.Criteria.Rebar.Top.Metric);
        string Clear(string steel) =>
            $"{CoverChecks.Statement(steel, face, outer.Inset + outer.Thickness / 2, metric)} for line {plan.Lines[inner.Line].Label}";
        return (
            inner.Line,
            new(
                CheckKind.Crossing,
                $"{code.Title}, {code.Clauses[CheckKind.Fit]}",
                inner.Site,
                rating.Passes ? Outcome.Passes : Outcome.Fails
            )
            {
                Rating = rating,
                Face = face,
                Tendon = inner.Tendon,
                Note =
                    $"these {inner.Kind} pass {(face is Face.Top ? "under" : "over")} the {outer.Kind} of line {plan.Lines[outer.Line].Label}",
                Lever = inner.Tendon is null ? Lever.Cover : Lever.Profile,
                Remedy =
                    rating.Passes ? CheckKind.Crossing.Remedy
                    : inner.Tendon is null ? $"State {Clear("bar")}."
                    : $"{(face is Face.Top ? "Lower" : "Raise")} the tendon here, or state {Clear("tendon")}.",
                Source = new(Sheet.Quiet(metric), Notation.Plain, (Func<Sheet, Rating>)Clause),
            }
        );
    }

    /// <param name="Inset">From the face to its centre.</param>
    /// <param name="Tendon">Null for bars.</param>
    private sealed record Layer(int Line, Site Site, double Inset, double Thickness, int? Tendon)
    {
        public string Kind => Tendon is null ? "bars" : "tendons";
    }
}
