using PTLang.Compiler.Binding;
using PTLang.Compiler.Lowering.Loads;
using PTLang.Compiler.Lowering.Members;
using PTLang.Compiler.Schema;
using PTLang.Design.Floors.Geometry;
using PTLang.Design.Floors.TakeDown;

namespace PTLang.Compiler.Floors;

/// <summary>A floor as geometry, with where each part of it stands in the text. A value with a mistake is NaN, or is left out.</summary>
internal sealed class LoweredFloor
{
    public LoweredFloor(FloorSetup setup)
    {
        var (context, grid, material) = (setup.Context, setup.Grid, setup.Concrete ?? Materials.UnknownConcrete);
        (Setup, Inputs) = (setup, new(context));
        var (columns, openings) = new ColumnLowering(Inputs, grid, setup.Columns, material).Lower();
        var slab = setup.Slab() ?? new("", material, double.NaN, 0);
        var bare = new FloorGeometry(context.Frame.Name, grid.X.Axis, grid.Y.Axis, slab, columns, setup.Own.Number(FloorKeys.Edge));
        IsSolid = setup.Concrete is not null && context.Diagnostics.Errors == setup.ErrorsBeforeColumns;

        var (loads, landings) = (new List<FloorLoad>(), new GridLandings(grid, bare));
        foreach (
            var statement in context
                .Sound(Keyword.Load)
                .Where(load => load.Has(ReactionKeys.Reaction) || LoadLowering.IsWhole(context, load))
        )
        {
            var (first, read) = (loads.Count, Inputs.Read(statement));
            loads.AddRange(read.Has(ReactionKeys.Reaction) ? landings.Of(read) : new FloorLoadLowering(read, grid, bare).Lower());
            Loads.Add((statement, first, loads.Count - first));
        }

        (Geometry, Landings) = (bare with { Openings = openings, Loads = [.. loads] }, landings.All);
        Studs = context.Frame.All(Keyword.Studs).ToDictionary(studs => studs, grid.ColumnsOf);
        IsSound = !context.Faulty;
    }

    public FloorGeometry Geometry { get; }

    public ValueList<Landing> Landings { get; }

    public FloorSetup Setup { get; }

    /// <summary>Whether its concrete has no mistake.</summary>
    public bool IsSolid { get; }

    public bool IsSound { get; }

    public FloorInputs Inputs { get; }

    /// <summary>Each statement, with the geometry's loads that it gave.</summary>
    public List<(BoundStatement Statement, int First, int Count)> Loads { get; } = [];

    /// <summary>The columns that each 'studs' selects. A 'line' may change or omit one, so each strip reads its own.</summary>
    public Dictionary<BoundStatement, HashSet<int>> Studs { get; }
}
