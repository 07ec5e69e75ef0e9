using PTLang.Compiler.Output;
using PTLang.Reports.Plots.Plans;
using PTLang.Reports.Views;

namespace PTLang.Ide;

/// <summary>A floor that has results, be it a plate or frames, with its text.</summary>
/// <param name="Strips">Its frames, or the strips of its plate.</param>
internal sealed record DocumentFloor(FloorView View, StatementSyntax Syntax, IReadOnlyList<CompiledFrame> Strips)
{
    public string Name => View.Name;

    /// <summary>Null for frames.</summary>
    public CheckedPlate? Plate => (View as PlateView)?.Plate;

    public DrawnFloor Drawn => field ??= FloorInPlan.Of(View);

    public static IEnumerable<DocumentFloor> In(CheckedFile file) =>
        file.Floors.Select(floor => new DocumentFloor(FloorView.Of(floor), floor.Source.Syntax, floor.Source.Frames))
            .Concat(file.Plates.Select(plate => new DocumentFloor(plate.View(), plate.Source.Syntax, [.. plate.Source.Frames])));

    /// <summary>Whether a name is its own, or that of one of its strips.</summary>
    public bool Has(string? name) => Name == name || Strips.Any(strip => strip.Name == name);
}
