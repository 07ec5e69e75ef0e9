using PTLang.Engine.Model;
using PTLang.Engine.Numerics;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Reports.Tables;

/// <summary>What the analysis starts from: the sections' properties and the loads.</summary>
internal static class InputTables
{
    public static Table Sections(FrameView view)
    {
        var placed = view.Results.Members.SelectMany(member =>
        {
            var places = Tolerance.Between(0, member.Length, member.Geometry.Changes);
            return places
                .Zip(places.Skip(1))
                .SelectMany(part => new[] { member.Geometry.At(part.First), member.Geometry.At(part.Second, Side.Left) })
                .Select(section => (member.Name, Section: section));
        });
        var kinds = placed.GroupBy(each =>
            (each.Section.Section.Name, Math.Round(each.Section.Gross.Area, 6), Math.Round(each.Section.Inertia, 3))
        );
        var table = Table.Of(
            "sections",
            "Section properties",
            kinds,
            [
                new("Section"),
                new("In"),
                new("Depth", Measure.Size),
                new("Area", Measure.Area),
                new("Area for P/A", Measure.Area) { Optional = true },
                new("Centroid below top", Measure.Size),
                new("I", Measure.Inertia),
                new("S top", Measure.Modulus),
                new("S bottom", Measure.Modulus),
                new("Weight", Measure.LineLoad),
            ],
            kind =>
            {
                var (section, members) = (kind.First().Section, kind.Select(each => each.Name));
                return
                [
                    section.Section.Name + (section.Depth > section.Section.Depth + Tolerance.Length ? ", thickened" : ""),
                    NameList.Of(view.Frame, members),
                    section.Depth,
                    section.Gross.Area,
                    view.Frame.Options.AxialOnFlange ? section.AxialArea : default(Cell),
                    section.Top - section.Centroid,
                    section.Inertia,
                    section.ModulusAt(Face.Top),
                    section.ModulusAt(Face.Bottom),
                    section.Gross.Area * view.Frame.Concrete.Weight,
                ];
            }
        );
        return table with
        {
            Note = "The area and the weight count the whole tributary. The centroid, I and S are those of the effective flange.",
        };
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
            .GroupBy(each => (Load: OnAnyMember(each.Item), Repeat: each.Index), each => each.Item);
        var table = Table.Of(
            "loads",
            "Applied loads",
            loads,
            [
                new("Load"),
                new("On"),
                new("Value"),
                new("To value") { Optional = true },
                new("At or from", Measure.Distance) { Optional = true },
                new("To", Measure.Distance) { Optional = true },
                new("Factor", Measure.Number) { Optional = true },
                new("Remark") { Optional = true },
            ],
            group =>
            {
                var (load, measure) = (group.Key.Load, MeasureOf(group.Key.Load.Form));
                var spread = load.Form is LoadForm.Area or LoadForm.Line;
                return
                [
                    LoadWords.Of(load.Kind),
                    NameList.Of(frame, group.Select(each => frame.Members[each.Member].Name)),
                    measure.Of(load.Start),
                    load.End != load.Start ? measure.Of(load.End) : default(Cell),
                    load.To < 0 || load.Form is LoadForm.Wheel ? default(Cell) : load.From,
                    spread && load.To >= 0 ? load.To : default(Cell),
                    load.Factor == 1 ? default(Cell) : load.Factor,
                    Remark(load),
                ];
            }
        );
        var weight = frame.Options.SelfWeight ? "Self-weight is added to these." : "Self-weight is not added.";
        return table with { Note = $"{weight} Area loads act on the tributary. Down and clockwise are positive." };
    }

    public static Table EndMoments(FrameView view)
    {
        var table = Table.Of(
            "end-moments",
            "Lateral moments",
            view.Frame.EndMoments,
            [new("Load"), new("Span"), new("Left", Measure.Moment), new("Right", Measure.Moment)],
            pair => [LoadWords.Of(pair.Kind), view.Frame.Members[pair.Member].Name, pair.Left, pair.Right]
        );
        return table with { Note = "At the centrelines; sagging is positive. Each acts both ways." };
    }

    private static Measure MeasureOf(LoadForm form) =>
        form switch
        {
            LoadForm.Area => Measure.AreaLoad,
            LoadForm.Line or LoadForm.Across => Measure.LineLoad,
            LoadForm.Couple => Measure.Moment,
            _ => Measure.Force,
        };

    private static string Remark(Load load) =>
        string.Join(
            "; ",
            new[]
            {
                load.Form is LoadForm.Wheel ? "anywhere" : null,
                load.Form is LoadForm.Across ? "across the tributary" : null,
                load.Together ? "on all its members together" : null,
                load.InsteadOf is { } other ? $"instead of {other}" : null,
            }.OfType<string>()
        );
}
