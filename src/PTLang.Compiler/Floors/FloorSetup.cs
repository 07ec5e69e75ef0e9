using PTLang.Compiler.Binding;
using PTLang.Compiler.Diagnostics;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Lowering.Reading;
using PTLang.Compiler.Schema;
using PTLang.Design.Floors;
using PTLang.Engine.Plates.Model;

namespace PTLang.Compiler.Floors;

/// <summary>What a floor has however it is analysed: its grid, its code and its slab, and the statements of each strip.</summary>
internal sealed class FloorSetup
{
    public FloorSetup(FrameContext written, FloorGrid grid)
    {
        TendonSpread? SpreadOf(FloorDirection direction) => written.Read(direction.Along).Choice(FrameKeys.Layout);
        (Grid, Own) = (grid, written.Read(written.Frame, new(Keyword.Floor)));
        Layers = StripLayer.Of(grid.X.Axis, grid.Y.Axis, SpreadOf(grid.X), SpreadOf(grid.Y), Own.Choice(FloorKeys.TopLayer));

        // Its other properties are those of every strip, and are read as a frame's.
        Context = written.Within(
            FloorSchema.Own.Aggregate(written.Frame, (rest, own) => rest.Without(own)) with
            {
                Schema = Language.Frame,
            }
        );
        Top = Context.ReadFrame();
        CodeProperties.OfFrame(Top);
        Concrete = Materials.ConcreteOf(Top, FrameKeys.Concrete);
        Top.ChooseUnits(FrameKeys.Units, MemberLowering.FirstLength(grid.X.Context));
        ErrorsBeforeColumns = Context.Diagnostics.Errors;
        Columns = ColumnSources.Of(Context, grid);
    }

    public FloorGrid Grid { get; }

    /// <summary>Reads the properties that are no frame's.</summary>
    public PropertyReader Own { get; }

    public FrameContext Context { get; }

    public PropertyReader Top { get; }

    /// <summary>Null if it has a mistake.</summary>
    public Concrete? Concrete { get; }

    public int ErrorsBeforeColumns { get; }

    public ColumnSource[] Columns { get; }

    public (StripLayer X, StripLayer Y) Layers { get; }

    public StripLayer LayerOf(Axis axis) => axis is Axis.X ? Layers.X : Layers.Y;

    /// <summary>Null if it has a mistake.</summary>
    public SlabPart? Slab()
    {
        var declared = Top.Declaration(FrameKeys.Section);
        if (declared is null && (!Top.Has(FrameKeys.Section) || !Context.Faulty))
            Top.Lacks(StatementErrors.NeedsSection);
        return Context.Declared(declared, read => SectionLowering.SlabOf(read, Concrete ?? Materials.UnknownConcrete));
    }

    /// <summary>Some of the floor's statements, with those of 'along' and of each 'line' laid over them.</summary>
    /// <param name="after">Statements that no 'line' can change.</param>
    /// <param name="part">Which of the line's lengths it is, from one.</param>
    public FrameContext StripOn(
        Axis axis, int line, IEnumerable<BoundStatement> common, IEnumerable<BoundStatement> after, int part = 1, int parts = 1
    )
    {
        bool Adjusts(BoundStatement statement)
        {
            if (!statement.Has(PlanKeys.Part))
                return true;
            var read = Context.Read(statement);
            if (read.Optional(PlanKeys.Part) > parts)
                read.Say(PlanKeys.Part, PlanErrors.NoPart(parts));
            return read.Optional(PlanKeys.Part) == part;
        }

        var lines = Grid.AdjustmentsOf(axis, line).Where(each => Adjusts(each.Line)).ToList();
        var adjusted = Context.Frame with { Statements = [.. common] };
        foreach (var more in lines.Select(each => each.Line).Prepend(Grid.Along(axis).Along))
            adjusted = Context.Inheritance.Adjust(
                adjusted,
                more.Without(PlanKeys.BandWidth).Without(PlanKeys.Through).Without(PlanKeys.Part) with
                {
                    Schema = Language.Frame,
                }
            );
        var own = lines.FindLast(each => each.Alone && each.Line.Generation == 0 && !each.Line.Has(PlanKeys.Part)).Line?.Syntax;
        return Context.Within(adjusted with { Syntax = Context.Frame.Syntax, Statements = [.. adjusted.Statements, .. after] }, own);
    }
}
