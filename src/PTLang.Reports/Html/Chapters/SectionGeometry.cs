using PTLang.Design.Checks;
using PTLang.Design.Punching;
using PTLang.Design.Punching.Geometry;
using PTLang.Design.Workings;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Plots;
using PTLang.Reports.Tables;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>Where the length, the centroid and the second moments of a critical section come from, side by side.</summary>
internal static class SectionGeometry
{
    /// <summary>Nothing unless one of the joint's sections has the very figures that the check's working is given.</summary>
    public static IEnumerable<ReportBlock?> Of(FloorJoint joint, Check check)
    {
        var working = check.Working!();
        var matches =
            from side in joint.Sides
            from each in side.Support.Punching
            where IsNamedBy(each, check) && Fits(each, working)
            select (side.Line, side.View, side.Support, Section: each);
        if (matches.FirstOrDefault() is not ({ } line, { } view, { } support, { } section))
            return [];

        (string, string?)[] sketches =
        [
            (PunchingSketch.Of(view, support), $"{joint.Name} in plan"),
            (PerimeterSketch.Of(view, support.Plan!, section.Perimeter), $"The section {check.Note?.Split(';')[0]}"),
        ];
        var note = $"x runs with line {line}, square to the column and from its centre. A cross marks the section's centroid.";
        return [ReportBlock.Figures("row pair", sketches, note), ReportBlock.Table(Sides(view, section), view.Units)];
    }

    /// <summary>Each side's share of the section's properties, and their sums in the last row.</summary>
    public static Table Sides(FrameView view, PunchingResult section)
    {
        var (perimeter, length) = (section.Perimeter, view.Label(Sym.bo));
        string Size(double value) => view.Format(value, Measure.Size);
        if (section.PolarMoment is null || perimeter.GreatestDepth > perimeter.Depth)
        {
            var runs = perimeter
                .Lines.GroupBy(line => Math.Round(line.Length, 3))
                .Select(same => (Count: (double?)same.Count(), Each: (double?)same.First().Length, Sum: same.Sum(line => line.Length)));
            return Table.Of("Length of the section", runs.Append((null, null, perimeter.Length)))
                .Count("Straight parts", row => row.Count)
                .Number("Each", Measure.Size, row => row.Each)
                .Number("Length", Measure.Size, row => row.Sum)
                .Build($"{length} = {Size(perimeter.Length)}. A curve is taken as its chords.");
        }

        var (d, centroid, twists) = (perimeter.Depth, perimeter.Centroid, section.PolarMoment != perimeter.Inertia.Along);
        SecondMoments ShareOf(PlanLine line)
        {
            var (a, b) = (line.Start, line.End);
            var upright = default(SecondMoments).With(
                d * line.Length,
                a.X - centroid.X,
                a.Y - centroid.Y,
                b.X - centroid.X,
                b.Y - centroid.Y
            );
            var twist = twists ? d * d * d / 12 / Math.Max(line.Length, 1e-9) : 0;
            return upright.With(twist, b.X - a.X, b.Y - a.Y, b.X - a.X, b.Y - a.Y);
        }

        var rows = perimeter.Lines.Select((line, i) => (Name: $"{i + 1}", Line: (PlanLine?)line, Parts: (IReadOnlyList<PlanLine>)[line]));
        return Table.Of("Properties of the section", rows.Append(("Σ", null, perimeter.Lines)))
            .Text("Side", row => row.Name)
            .Number("Middle x", Measure.Size, row => row.Line?.At(0.5).X)
            .Number("Middle y", Measure.Size, row => row.Line?.At(0.5).Y)
            .Number("Δx", Measure.Size, row => row.Line?.End.X - row.Line?.Start.X)
            .Number("Δy", Measure.Size, row => row.Line?.End.Y - row.Line?.Start.Y)
            .Number("ℓ", Measure.Size, row => row.Parts.Sum(line => line.Length))
            .Number("ℓ·x", Measure.Area, row => row.Parts.Sum(line => line.Length * line.At(0.5).X))
            .Number("ℓ·y", Measure.Area, row => row.Parts.Sum(line => line.Length * line.At(0.5).Y))
            .Number("Jc", Measure.Inertia, row => row.Parts.Sum(line => ShareOf(line).Along))
            .Number("Jcy", Measure.Inertia, row => row.Parts.Sum(line => ShareOf(line).Across))
            .Number(
                "Jxy",
                Measure.Inertia,
                row => section.ProductOfInertia is null ? null : row.Parts.Sum(line => ShareOf(line).Product),
                optional: true
            )
            .Build(
                $"{length} = Σℓ = {Size(perimeter.Length)}; e = Σℓx/{length} = {Size(centroid.X)}; ey = Σℓy/{length} = {Size(centroid.Y)}; "
                    + $"d = {Size(d)}. For each side, Jc = ℓd[(x − e)² + Δx²/12]{(twists ? " + d³Δx²/(12ℓ)" : "")}. Jcy is the same in y"
                    + (section.ProductOfInertia is null ? "." : ", and Jxy has the product of an x and a y in place of each square.")
            );
    }

    // Under Eurocode 2 the workings at the face and beyond the studs are given the basic perimeter too, for β.
    private static bool IsNamedBy(PunchingResult section, Check check) =>
        check.Note?.StartsWith(section.Name is "studs" ? "beyond the studs" : $"around the {section.Name}", StringComparison.Ordinal)
            is true;

    // The record may be that of either strip, and each has its own axes.
    private static bool Fits(PunchingResult section, Working working)
    {
        bool Is(SymbolValue symbol, double value) =>
            Math.Abs(working.QuantityOf(symbol.Value, symbol.Measure).Value - value) <= 1e-6 * (1 + Math.Abs(value));
        bool Agrees(string name, double value) => working.Steps.All(step => step.Result.Name != name || Is(step.Result, value));
        var perimeter = section.Perimeter;
        return working.Steps.Any(step => step.Result.Measure == Measure.Size && Is(step.Result, perimeter.Length))
            && (section.PolarMoment is not { } polar
                || (Agrees("J_c", polar) && Agrees("e", perimeter.Centroid.X) && Agrees("e_y", perimeter.Centroid.Y)));
    }
}
