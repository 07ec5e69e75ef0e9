using PTLang.Engine.Numerics;
using PTLang.Engine.Sections;
using PTLang.Reports.Geometry;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Tables;

/// <summary>What the analysis starts from: the sections' properties and the loads.</summary>
internal static class InputTables
{
    public static Table Sections(FrameView view)
    {
        var placed = view.Results.Members.SelectMany(
            FrameOutline.Steps,
            (member, place) => (member.Name, Section: member.Geometry.At(place.X, place.Side))
        );
        var kinds = placed.GroupBy(each =>
            (each.Section.Section.Name, Math.Round(each.Section.Gross.Area, 6), Math.Round(each.Section.Inertia, 3))
        );
        return Table.Of("Section properties", kinds.Select(kind => (kind.First().Section, In: kind.Select(each => each.Name))))
            .Text("Section", row => NameOf(row.Section))
            .Text("In", row => NameList.Of(view.Frame, row.In))
            .Number("Depth", Measure.Size, row => row.Section.Depth)
            .Number("Area", Measure.Area, row => row.Section.Gross.Area)
            .Number("Area for P/A", Measure.Area, row => view.Frame.Options.AxialOnFlange ? row.Section.AxialArea : null, optional: true)
            .Number("Centroid below top", Measure.Size, row => row.Section.Top - row.Section.Centroid)
            .Number("I", Measure.Inertia, row => row.Section.Inertia)
            .Number("S top", Measure.Modulus, row => row.Section.ModulusAt(Face.Top))
            .Number("S bottom", Measure.Modulus, row => row.Section.ModulusAt(Face.Bottom))
            .Number("Weight", Measure.LineLoad, row => row.Section.Gross.Area * view.Frame.Concrete.Weight)
            .Build("The area and the weight count the whole tributary. The centroid, I and S are those of the effective flange.");
    }

    public static Table Loads(FrameView view)
    {
        var frame = view.Frame;
        Load OnAnyMember(Load load) =>
            load with
            {
                Member = 0,
                To = Tolerance.Same(load.To - load.From, frame.Members[load.Member].Length) ? -1 : load.To,
            };

        // Members that are loaded alike share a row. Two equal loads on one member both act, so each has its own.
        var loads = frame
            .Loads.GroupBy(load => load)
            .SelectMany(equal => equal.Index())
            .GroupBy(each => (Load: OnAnyMember(each.Item), Repeat: each.Index), each => each.Item)
            .Select(alike => (alike.Key.Load, On: alike.Select(each => frame.Members[each.Member].Name)));
        static double? From(Load load) => load.To < 0 || load.Form is LoadForm.Wheel ? null : load.From;
        static double? To(Load load) => load is { Form: LoadForm.Area or LoadForm.Line, To: >= 0 } ? load.To : null;
        var weight = frame.Options.SelfWeight ? "Self-weight is added to these." : "Self-weight is not added.";
        if (view.Design.Analysis.Plate is not null)
            weight = $"These stand on the strip, and size its tendons. Its actions are those of the whole plate. {weight}";
        return Table.Of("Applied loads", loads)
            .Text("Load", row => Keywords.Of(row.Load.Kind))
            .Text("On", row => NameList.Of(frame, row.On))
            .Quantity("Value", row => MeasureOf(row.Load.Form).Of(row.Load.Start))
            .Quantity("To value", row => row.Load.End != row.Load.Start ? MeasureOf(row.Load.Form).Of(row.Load.End) : null, optional: true)
            .Number("At or from", Measure.Distance, row => From(row.Load), optional: true)
            .Number("To", Measure.Distance, row => To(row.Load), optional: true)
            .Number("Eccentricity", Measure.Size, row => row.Load.Eccentricity == 0 ? null : row.Load.Eccentricity, optional: true)
            .Number("Factor", Measure.Number, row => row.Load.Factor == 1 ? null : row.Load.Factor, optional: true)
            .Text("Remark", row => Remark(row.Load), optional: true)
            .Build($"{weight} Area loads act on the tributary. Down and clockwise are positive.");
    }

    public static Table EndMoments(FrameView view) =>
        Table.Of("Lateral moments", view.Frame.EndMoments)
            .Text("Load", pair => Keywords.Of(pair.Kind))
            .Text("Span", pair => view.Frame.Members[pair.Member].Name)
            .Number("Left", Measure.Moment, pair => pair.Left)
            .Number("Right", Measure.Moment, pair => pair.Right)
            .Build("At the centrelines; sagging is positive. Each acts both ways.");

    private static string NameOf(PlacedSection placed) =>
        placed.Section.Name + (placed.IsThickened ? ", thickened" : "");

    private static Measure MeasureOf(LoadForm form) =>
        form switch
        {
            LoadForm.Area => Measure.AreaLoad,
            LoadForm.Line or LoadForm.Across => Measure.LineLoad,
            LoadForm.Couple => Measure.Moment,
            _ => Measure.Force,
        };

    private static string Remark(Load load) =>
        Phrase.Join(
            "; ",
            load.Form is LoadForm.Wheel ? "anywhere" : null,
            load.Form is LoadForm.Across ? "across the tributary" : null,
            load.Together ? "on all its members together" : null,
            load.Link is { } link ? $"{(load.Least ? "the least " : "")}from {link.Source}" : null,
            load.InsteadOf is { } other ? $"instead of {other}" : null
        );
}
