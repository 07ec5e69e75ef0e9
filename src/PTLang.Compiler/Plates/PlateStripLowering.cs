using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Floors;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Lowering.Tendons;
using PTLang.Compiler.Output;
using PTLang.Compiler.Schema;
using PTLang.Design.Floors;
using PTLang.Design.Floors.Strips;

namespace PTLang.Compiler.Plates;

/// <summary>Lays a plate's strips out, and gives each its tendons and its criteria.</summary>
internal sealed class PlateStripLowering(FloorSetup floor, PlateFloor plate, PlanArea slab)
{
    private readonly FrameContext context = floor.Context;

    /// <summary>Those of the first strip that has tendons.</summary>
    private (string Strip, string[] Names)? stages;

    /// <summary>The floor's loads without their values, for a strip's stages to name.</summary>
    private BoundStatement[] LoadNames =>
        field ??= [.. context.Sound(Keyword.Load).Select(load => load.Schema.Properties.Aggregate(load, (bare, key) => bare.Without(key)))];

    private (BoundStatement Statement, HashSet<int> Columns)[] Studs =>
        field ??= [.. context.Sound(Keyword.Studs).Select(studs => (studs, floor.Grid.ColumnsOf(studs)))];

    /// <summary>The floor with what its lines choose, and its strips.</summary>
    public (PlateFloor Floor, List<CompiledStrip> Strips) Lower(CancellationToken cancellation)
    {
        Axis[] axes = [Axis.X, Axis.Y];
        var whole = plate with
        {
            Lines = [.. axes.SelectMany(axis => plate.Across(axis).Lines.Select((_, line) => ChoicesOf(axis, line)))],
        };
        var layout = new PlateStrips(whole, slab);
        HoldNewOpenings(whole, layout);
        foreach (var axis in axes)
            Explain(axis, [.. layout.Faults.Where(fault => fault.Line.Axis == axis)]);

        var concrete = new PlanConcrete(plate.Plate with { Regions = [.. plate.Plate.Regions.Where(region => !region.AtColumn)] }, slab);
        var strips = new List<CompiledStrip>();
        foreach (var axis in axes.OrderBy(axis => !floor.LayerOf(axis).OnTop))
        {
            var upper = new CrossingCovers(strips);
            foreach (var path in layout.Paths.Where(path => path.Axis == axis).TakeWhile(_ => !context.Stopped))
            {
                cancellation.ThrowIfCancellationRequested();
                strips.Add(Of(whole, path, [.. layout.Paths.Where(other => other.Choices == path.Choices)], concrete, upper));
            }
        }

        context.CheckValues();
        context.Diagnostics.Echo(context.Stopped);
        return (whole, [.. strips.OrderBy(strip => strip.Shape.Path.Axis)]);
    }

    private StripChoices ChoicesOf(Axis axis, int line)
    {
        var (label, along) = (plate.Across(axis).Lines[line], floor.Grid.Along(axis).Along);
        var lines = floor.Grid.AdjustmentsOf(axis, line).Select(each => each.Line).Where(context.IsSound).ToList();
        PropertyReader Last(PropertySchema key) => context.Read(lines.FindLast(each => each.Has(key)) ?? along, new(Keyword.Line, label));
        var (band, through) = (Last(PlanKeys.BandWidth), Last(PlanKeys.Through));
        if (floor.LayerOf(axis).Spread is not TendonSpread.Banded)
            band.ObjectTo(InputWarnings.OutsideBand, PlanKeys.BandWidth);

        var choices = new StripChoices(
            axis,
            line,
            through.Has(PlanKeys.Through) ? [.. through.Words(PlanKeys.Through)] : null,
            band.Number(PlanKeys.BandWidth)
        );
        if (choices.Through?.FirstOrDefault(name => StripSupports.Of(plate, choices with { Through = [name] }).Count == 0) is { } idle)
            through.Say(PlanKeys.Through, PlanErrors.NotOnLine(idle, label));
        return choices;
    }

    // The tendons follow the strips, so those must be the ones that the slab was cast with.
    private void HoldNewOpenings(PlateFloor whole, PlateStrips layout)
    {
        var added = whole.Plate.Openings.Where(opening => opening.Cuts is not null).Select(opening => PlanArea.Of(opening.Points)).ToList();
        if (added.Count == 0)
            return;
        var place = context.Sound(Keyword.Opening).Last(opening => opening.Has(CutKeys.New))[CutKeys.New]!.Name;
        var crossings = whole.X.Positions.SelectMany(_ => whole.Y.Positions, (x, y) => new PlanPoint(x, y));
        static bool Same(StripPath one, StripPath other) =>
            one.Bounds.From.DistanceTo(other.Bounds.From) + one.Bounds.To.DistanceTo(other.Bounds.To) < 0.01;
        var cast = new PlateStrips(whole, whole.Plate.AsCast().SlabArea());
        if (floor.Top.Flag(FrameKeys.Existing) is not true)
            context.Say(place, CutErrors.NotExisting);
        else if (
            crossings.Any(at => added.Exists(opening => opening.Holds(at)))
            || cast.Paths.Count != layout.Paths.Count
            || !cast.Paths.Zip(layout.Paths, Same).All(same => same)
        )
            context.Say(place, CutErrors.ChangesStrips);
    }

    private void Explain(Axis axis, List<(StripChoices Line, StripFault Fault)> faults)
    {
        var (along, labels) = (floor.Grid.Along(axis).Along, plate.Across(axis).Lines);
        List<string> Lines(StripFault kind) =>
            [.. faults.Where(each => each.Fault == kind).Select(each => labels[each.Line.Line]).Distinct()];
        var statements = labels.SelectMany((_, line) => floor.Grid.AdjustmentsOf(axis, line)).Select(each => each.Line).Append(along);
        if (Lines(StripFault.LinesCross) is [var crossed])
            context.Say(along.Head, PlanErrors.LinesCross(crossed, statements.Any(each => each.All(Keyword.Tendon).Count > 0)));
        else if (faults.Count > 0)
            context.Say(along.Head, PlanErrors.WithoutStrips(Lines(StripFault.NoSupport), Lines(StripFault.PartWithoutSupport)));
    }

    // A stage is one time for the whole plate.
    private void RequireSameStages(FrameContext own, Frame frame, IReadOnlyList<BoundStatement> tendons)
    {
        if (tendons.Count + frame.Stages.Count == 0)
            return;
        string[] names = [.. frame.Stages.Select(stage => stage.Name)];
        var head = own.Frame.All(Keyword.Stage) is [var first, ..] ? first.Head : tendons[0].Head;
        stages ??= (frame.Name, names);
        if (!own.Faulty && !names.SequenceEqual(stages.Value.Names, StringComparer.OrdinalIgnoreCase))
            own.Say(head, PlanErrors.UnlikeStages(stages.Value.Strip, stages.Value.Names));
    }

    // The floor's 'studs', each selecting those of its columns that hold this strip up.
    private IEnumerable<BoundStatement> StudsIn(StripPath path) =>
        from each in Studs
        let supports = path.Supports.Index().Where(at => at.Item.Column is { } column && each.Columns.Contains(WrittenAt(column))).ToList()
        where supports.Count > 0
        select each.Statement with { Schema = StudsKeys.Schema, On = [], Selected = [.. supports.Select(at => (at.Index, at.Item.Name))] };

    /// <summary>The place of one of the plate's columns among all that the text could have.</summary>
    private int WrittenAt(int column) =>
        plate.Seats[column] is { OnGrid: true } seat
            ? seat.Y * plate.X.Lines.Count + seat.X
            : floor.Grid.Crossings + floor.Grid.OffGrid.IndexOf(plate.Plate.Columns[column].Name);

    /// <param name="parts">The lengths of its line.</param>
    private CompiledStrip Of(PlateFloor whole, StripPath path, List<StripPath> parts, PlanConcrete concrete, CrossingCovers upper)
    {
        var common = context.Frame.Statements.Where(each =>
            each.Keyword.Is(Keyword.Cover, Keyword.Limits, Keyword.Factors, Keyword.Prices, Keyword.Optimize)
        );
        var (part, layer) = (parts.IndexOf(path) + 1, floor.LayerOf(path.Axis));
        var own = floor.StripOn(path.Axis, path.Choices.Line, common.Concat(StudsIn(path)), LoadNames, part, parts.Count);
        var tendons = own.Frame.All(Keyword.Tendon);
        var shape = new StripFrame(whole, path, concrete, tendons.Count == 0 ? null : layer.Spread is TendonSpread.Banded);
        if (shape.Step is { } step)
            own.Say(tendons[0].Head, PlanErrors.NoCommonLevel(path.Label, CompiledPlate.Words(step, context.Units)));

        (own.Grid, own.Units) = (new StripGrid(shape, floor.Grid.Along(path.Axis)), context.Units);
        own.Applies(own.Frame, Site.Frame);
        NoteStatements(own, path);
        var top = own.ReadFrame();
        CodeProperties.OfFrame(top);
        Materials.ConcreteOf(top, FrameKeys.Concrete);

        IEnumerable<string> ExposuresIn(int member) =>
            shape.HasExposures ? shape.SlabsIn(member).Select(part => part.Exposure).OfType<string>() : [];
        var share = new PlateShare(shape.Width, ExposuresIn, shape.Built)
        {
            UnderCrossing = (member, usual, rebar) => upper.Under(shape, member, usual, rebar),
        };
        var lowering = new BasisLowering(top, layer with { OfPlate = share });
        var frame = shape.Frame with { Options = lowering.Options(shape.Frame.Options.FreeEdge) };
        frame = frame with { Stages = new SequenceLowering(own, frame).Stages() };
        PlateClosures.Fit(own, shape, floor.Grid.Along(path.Axis));
        RequireSameStages(own, frame, tendons);
        var basis = !own.Faulty && lowering.IsWithinLimits() && lowering.HasRoomFor(frame) ? lowering.WithSteel(frame, solid: true) : null;
        return new(
            shape,
            lowering.Finish(frame.Name, basis) with
            {
                Floor = new(plate.Across(path.Axis).Lines[path.Choices.Line], own.OwnBlock)
                {
                    InPlate = new(whole, shape, context.Map),
                    Part = parts.Count > 1 ? part : null,
                },
            }
        );
    }

    // The statements of its spans and its columns, which the strip does not read itself, lead its results back to the text.
    private void NoteStatements(FrameContext own, StripPath path)
    {
        foreach (var (i, member) in own.Grid.Members.Index())
            own.Applies(member.Statement, Site.Member(i));
        foreach (var (i, support) in path.Supports.Index())
        {
            foreach (var statement in support.Column is { } column ? floor.Columns[WrittenAt(column)].Statements : [])
                own.Applies(statement, Site.Support(i));
        }
    }
}
