using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering;
using PTLang.Compiler.Lowering.Loads;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Mapping;
using PTLang.Compiler.Output;
using PTLang.Compiler.Schema;
using PTLang.Compiler.Values;
using PTLang.Design.Floors.Geometry;

namespace PTLang.Compiler.Floors;

/// <summary>Gives one strip of a floor its steel and its criteria, and a source map as a written frame has.</summary>
internal sealed class StripLowering
{
    private static readonly Keyword[] OfColumn = [Keyword.Support, Keyword.Drop, Keyword.Cap];
    private static readonly StatementSchema FrameSupport = Language.Frame.Statement(Keyword.Support)!;

    private readonly LoweredFloor floor;
    private readonly FloorStrip strip;
    private readonly FloorDirection direction;
    private readonly FrameContext context;

    public StripLowering(LoweredFloor floor, FloorStrip strip)
    {
        (this.floor, this.strip, direction) = (floor, strip, floor.Setup.Grid.Along(strip.Axis));
        var whole = floor.Setup.Context.Frame;
        var common = whole
            .Statements.Where(one => !one.Keyword.Is(Keyword.Along, Keyword.Line, Keyword.Load) && !ColumnSources.Reads(one))
            .Select(statement => floor.Studs.TryGetValue(statement, out var columns) ? InStrip(statement, columns) : statement)
            .Where(statement => statement.Selected is not []);

        // The floor's loads keep their names in it, and its openings count toward the limits.
        context = floor.Setup.StripOn(strip.Axis, strip.Line, common, [.. AtColumns(Keyword.Opening), .. whole.All(Keyword.Load)]);
        context.Grid = direction.Grid;
    }

    private IEnumerable<ColumnSource> Columns => strip.Columns.Select(column => floor.Setup.Columns[column]);

    public CompiledFrame Lower()
    {
        context.Diagnostics.Echo(!floor.IsSound);
        var (top, layer) = (context.ReadFrame(), floor.Setup.LayerOf(strip.Axis));
        var lowering = new BasisLowering(top, layer);
        var basis = BasisOf(top, lowering);

        // What the two directions share may act in the other.
        var ofThisDirection = direction.Along[FrameKeys.Bundle] == top.Statement[FrameKeys.Bundle];
        if (basis is not null && !context.Faulty && layer.Spread is TendonSpread.Banded && ofThisDirection)
            top.ObjectTo(InputWarnings.InBand, FrameKeys.Bundle);
        return lowering.Finish(strip.Frame.Name, basis) with { Floor = new(strip.Label, context.OwnBlock) };
    }

    private IEnumerable<BoundStatement> AtColumns(Keyword keyword) =>
        Columns.SelectMany(column => column.Statements).Where(statement => statement.Keyword == keyword).Distinct();

    private BoundStatement InStrip(BoundStatement studs, HashSet<int> columns) =>
        studs with
        {
            Schema = StudsKeys.Schema,
            On = [],
            Selected = [.. direction.Axis.Lines.Index().Where(support => columns.Contains(strip.Columns[support.Index]))],
        };

    private DesignBasis? BasisOf(PropertyReader top, BasisLowering lowering)
    {
        context.Applies(context.Frame, Site.Frame);
        CodeProperties.OfFrame(top);
        var keyword = context.Frame.At(context.Frame.Syntax.Keyword.Span);
        context.Map.Add(new Input(new(Keyword.Frame), FrameKeys.System.Name, new WordValue("two-way"), Origin.Shared, keyword));

        // The concrete brings settings of the code.
        Materials.ConcreteOf(top, FrameKeys.Concrete);
        if (!lowering.IsWithinLimits())
            return null;

        Note(direction.Context.Map.Inputs);
        foreach (var part in direction.Context.Map.Parts)
            context.Map.Add(part);
        top.ChooseUnits(FrameKeys.Units, MemberLowering.FirstLength(direction.Context));
        var frame = strip.Frame with { Options = lowering.Options(strip.Frame.Options.FreeEdge) };
        if (!lowering.HasRoomFor(frame))
            return null;

        var errors = context.Diagnostics.Errors;
        foreach (var (index, column) in Columns.Index())
            NoteSupport(index, column);
        foreach (var part in OfColumn)
        {
            BoundStatement?[] merged = [.. Columns.Select(column => column.Merged.GetValueOrDefault(part))];
            OverruledProperties.Warn(context, AtColumns(part), merged);
            lowering.Supports.Take(
                part,
                merged.Select(each => each is null ? null : each with { Schema = Language.Frame.Statement(part)! })
            );
        }

        for (var member = 0; member < frame.Members.Count; member++)
            MemberLowering.RequireClearLength(context, frame, member);
        NoteSection(top);
        lowering.Beside = FloorClosures.WeightOn(floor.Setup, strip.Axis, strip.Line, frame);
        return lowering.Of(frame, floor.IsSolid && context.Diagnostics.Errors == errors, Shares());
    }

    private void Note(IEnumerable<Input> inputs)
    {
        foreach (var input in inputs)
            context.Map.Add(input);
    }

    private void NoteSupport(int index, ColumnSource source)
    {
        var support = strip.Frame.Supports[index];
        foreach (var keyword in OfColumn.Where(source.Merged.ContainsKey))
        {
            var (statement, subject) = (source.Merged[keyword], new Subject(keyword, support.Name));
            Note(floor.Inputs.Of(statement, subject));
            if (keyword != Keyword.Support)
                continue;
            Note(floor.Inputs.OfColumn(support.Below).Concat(floor.Inputs.OfColumn(support.Above)));
            // The floor's 'edge' gives the overhang, which only a frame's support has as a property.
            if (strip.Frame.EndsAt(index).Length == 1)
                context.Read(statement with { Schema = FrameSupport }, subject).Assume(SupportKeys.Overhang, support.Overhang);
        }

        foreach (var statement in source.Statements)
        {
            context.Applies(statement, Site.Support(index));
            if (statement.Keyword == Keyword.Opening)
                Note(floor.Inputs.Of(statement, context.Another(new(Keyword.Opening, "", support.Name))));
        }
    }

    private void NoteSection(PropertyReader top)
    {
        var section = strip.Frame.Members[0].Section;
        if (top.Declaration(FrameKeys.Section) is not { } declared || double.IsNaN(section.Depth))
            return;

        var inputs = floor.Inputs.OfDeclaration(Keyword.Section, section.Name);
        var read = context.Read(declared, new(Keyword.Section, section.Name));
        Note(inputs.Where(input => input.Property != SectionKeys.Offset.Name));
        read.Assume(SectionKeys.TributaryLeft, section.Left.Tributary);
        read.Assume(SectionKeys.TributaryRight, section.Right.Tributary);
        Note(inputs);
    }

    private IEnumerable<LoadShare> Shares()
    {
        foreach (var (statement, first, count) in floor.Loads)
        {
            List<Load> share = [.. strip.Shares.Skip(first).Take(count).SelectMany(loads => loads)];
            var subject = context.Another(new(Keyword.Load, statement.Name, string.Join(", ", statement.On.Select(label => label.Text))));
            var reduced = share.Exists(load => load.Kind is LoadKind.Live);
            Note(floor.Inputs.Of(statement, subject).Where(input => reduced || input.Property != LoadKeys.Reduction.Name));
            yield return new(statement, share);
        }
    }
}
