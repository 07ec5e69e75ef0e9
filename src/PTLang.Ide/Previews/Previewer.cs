using PTLang.Compiler.Diagnostics;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Tendons;
using PTLang.Ide.History;
using PTLang.Ide.Results;
using PTLang.Reports.Plots;
using PTLang.Reports.Views;

namespace PTLang.Ide.Previews;

/// <summary>What the preview asks for.</summary>
/// <param name="Frame">Null, or a name that is gone, for the first.</param>
/// <param name="Trial">Draws the frame as it would be after this move.</param>
public sealed record PreviewRequest(string? Frame, int Width, Move? Trial = null, Baseline? Earlier = null);

/// <summary>Draws one frame with the report's figures, and ties each part of the drawing to its text.</summary>
public static class Previewer
{
    private const double DiagramHeight = 96,
        ZoneHeight = 170,
        SupportReach = 9,
        WidestPlan = 600;

    public static Preview Of(CheckedDocument document, PreviewRequest request, CancellationToken cancellation)
    {
        var status = document.Frames.FirstOrDefault(frame => frame.Name == request.Frame)
            ?? (document.Frames.Count > 0 ? document.Frames[0] : null);
        if (status is null || document.Frame(status.Name) is not { } frame)
            return new(document.Frames, status?.Name) { Problem = ObstacleIn(document, status) };
        if (request.Trial is { } move && Handles.Rewrite(document, frame.Name, move) is { Error: null } trial)
            return Of(document.Try(trial.Result, cancellation), request with { Trial = null }, cancellation);
        var (comparison, width) = (request.Earlier?.Of(document, frame), Math.Clamp(request.Width, 320, 4000));
        var floor = document.File.Floors.FirstOrDefault(floor => floor.Source.Frames.Any(line => line.Name == frame.Name));
        var view = Draw(frame, width, comparison?.Then?.Design) with
        {
            Plan = floor is null ? null : PlanPlot.Of(FloorView.Of(floor), Math.Min(width, WidestPlan)),
        };
        return new(document.Frames, frame.Name) { View = view, Comparison = comparison?.Changes };
    }

    // The mistake that is nearest to blame: one in the frame, or else the first before it.
    private static Obstacle ObstacleIn(CheckedDocument document, FrameStatus? frame) =>
        document
            .Problems.Where(problem => problem.Severity is Severity.Error && problem.Code != FrameErrors.Failed.Code)
            .OrderByDescending(problem => frame?.Range.Span.Touches(problem.Span.Start))
            .FirstOrDefault()
            is { } error
            ? new(error.Message, new(document.Source, error.Span))
            : new("This file has no frame to draw. Open a design that imports it, or add a 'frame'.");

    private static FrameDrawing Draw(CheckedFrame frame, double width, FrameDesign? earlier)
    {
        var view = frame.View();
        FramePlots Plots(double height) => new(view, new(width, height) { Earlier = earlier });
        PlotFigure[] figures =
        [
            .. Plots(DiagramHeight).Stack(),
            .. view.Frame.Tendons.Count > 0 ? [Plots(ZoneHeight).Zone()] : Array.Empty<PlotFigure>(),
        ];
        var (elevation, readOut) = (figures[0], new ReadOut(view, figures.Skip(1)));
        return new(
            Prose.Dotted(view.Title, frame.Design.Basis.Criteria.Code.Title),
            [.. Facts(frame)],
            FramePlots.Css,
            width,
            [.. figures.Select(figure => new Plot(figure.Id, figure.Svg, readOut.Of(figure)))],
            readOut.StopsOn(elevation.X),
            [.. Stretches(frame, elevation.X)],
            Handles.On(elevation, frame),
            [.. Findings(frame)],
            [.. Checks(frame)]
        );
    }

    private static IEnumerable<Fact> Facts(CheckedFrame frame)
    {
        var (quantities, numbers) = (frame.Design.Quantities, new ShortNumbers(frame.Source.Units));
        if (GoverningChecks.Chief(frame.Design.Governing) is { } check)
            yield return new(
                $"{check.Kind.Title} {check.Site.PhraseIn(frame.Design.Basis.Frame)}",
                CheckMessages.Ratio(check.Rating!.Value)
            );
        yield return new("Strand", numbers.Of(quantities.StrandWeight / quantities.FloorArea, Measure.WeightPerArea));
        yield return new("Bars", numbers.Of(quantities.RebarWeight / quantities.FloorArea, Measure.WeightPerArea));
        if (quantities.Studs > 0)
            yield return new("Studs", $"{quantities.Studs}");
        yield return new("Cost", quantities.Cost.ToString("N0"));
    }

    private static IEnumerable<DrawnPlace> Stretches(CheckedFrame frame, PixelScale x)
    {
        var parts = frame
            .Source.Map.Parts.Where(part => part.Source == frame.Source.Source)
            .ToLookup(part => part.Site, part => new Location(part.Source, part.Syntax.Span));
        Location[] RangesOf(Site site) =>
            [.. parts[site].Prepend(CheckMessages.HeadOf(frame.Source, site)).Where(place => place.Source == frame.Source.Source)];
        var results = frame.View().Results;
        return results
            .Members.Select(member => new DrawnPlace(
                member.Name,
                false,
                x.Pixel(member.Start),
                x.Pixel(member.Start + member.Length),
                RangesOf(Site.Member(member.Index))
            ))
            .Concat(
                results.Supports.Select(support => new DrawnPlace(
                    support.Name,
                    true,
                    x.Pixel(support.Distance) - SupportReach,
                    x.Pixel(support.Distance) + SupportReach,
                    RangesOf(Site.Support(support.Index))
                ))
            );
    }

    private static IEnumerable<Fact> Findings(CheckedFrame frame) =>
        frame.Design.Basis.Frame.Members.SelectMany(
            (member, i) => ZoneFindings.Of(frame.Design, i).Select(finding => new Fact(member.Name, finding.Text(frame.Source.Units)))
        );

    // The worst of each kind: failures first, then what was not checked, then the rest in the report's order.
    private static IEnumerable<CheckRow> Checks(CheckedFrame frame)
    {
        var view = frame.View();
        Location PlaceOf(Check check) =>
            CheckMessages.Locate(frame, check) is var place && place.Source == frame.Source.Source ? place : frame.Source.Location;
        var rated =
            from check in GoverningChecks.WorstOfEachKind(frame.Design)
            let rating = check.Rating!.Value
            select new CheckRow(
                check.Kind.Title,
                check.Site.NameIn(view.Frame),
                rating.IsMinimum
                    ? CheckMessages.Values(rating, view.Units)
                    : $"{view.Format(rating.Demand, rating.Measure)} / {view.Format(rating.Capacity, rating.Measure)}",
                check.Fails ? FrameState.Fails : FrameState.Passes,
                rating.Ratio,
                CheckMessages.Ratio(rating),
                PlaceOf(check)
            );
        var skipped = frame.Design.NotChecked.Select(check => new CheckRow(
            check.Kind.Title,
            check.Site.NameIn(view.Frame),
            check.Note ?? "",
            FrameState.NotChecked,
            null,
            null,
            PlaceOf(check)
        ));
        return rated.Concat(skipped).OrderByDescending(row => row.State);
    }
}
