using PTLang.Compiler;
using PTLang.Compiler.Binding;
using PTLang.Import.Dxf;
using PTLang.Import.Layers;
using PTLang.Import.Plans;
using PTLang.Import.Writing;
using PTLang.Syntax;
using PTLang.Syntax.Formatting;
using PTLang.Syntax.Text;

namespace PTLang.Import;

/// <param name="Found">One sentence that counts what the floor has.</param>
/// <param name="Notes">What was assumed and what was left out. The text repeats them in a comment.</param>
/// <param name="Diagnostics">What the compiler says of the text.</param>
public sealed record ImportedFloor(string Text, string Found, IReadOnlyList<string> Notes, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>From a DXF plan to the text of a floor. A drawing that gives none throws <see cref="DrawingException"/>.</summary>
public sealed class PlanImport
{
    private readonly IReadOnlyDictionary<LayerUse, string[]> named;
    private readonly DrawingUnit? stated;
    private readonly int onPaper;

    /// <param name="named">The layers that the user has named. Any other use takes the layers whose names are plain.</param>
    public PlanImport(ReadOnlyMemory<byte> drawing, IReadOnlyDictionary<LayerUse, string[]> named)
    {
        var file = DxfFile.Read(drawing);
        var model = new ModelSpace(file);
        (this.named, stated, onPaper) = (named, DrawingUnit.Of(file), model.OnPaper);
        Layers = DrawingLayer.AllOf(file, model, named);
    }

    public IReadOnlyList<DrawingLayer> Layers { get; }

    /// <param name="fileName">The drawing's, which the floor is named after.</param>
    /// <param name="given">Null for the drawing's own.</param>
    public ImportedFloor Floor(string fileName, DrawingUnit? given, IFiles files)
    {
        if (Layers.Count == 0)
            throw new DrawingException("has nothing in model space. Export the model, and not a sheet.");
        DrawingLayer.Verify(Layers, named);
        if (!Layers.Any(layer => layer.Use is LayerUse.Outline))
            throw new DrawingException("has no layer whose name marks it as the slab's edge. Name one of the layers above with --outline.");

        var (unit, notes) = (
            given ?? stated ?? throw new DrawingException($"states no unit of length. {DrawingUnit.WayOut}"),
            new ImportNotes()
        );
        if (stated is not null && unit != stated)
            notes.Assumed($"{unit.Name}, as --units says, though the drawing states {stated.Name}");
        var floor = new DrawnStructure(Layers, unit, notes);
        if (onPaper > 0)
            notes.LeftOut($"what is drawn in paper space: {Counted(onPaper, "item")}");

        var grid = new GridText(floor.Lines, unit.System);
        var walls = Counted(floor.Walls.Count(wall => wall.Thickness is not null), "wall");
        var found = $"{grid.X.Count} × {grid.Y.Count} grid lines, {Counted(floor.Columns.Count, "column")}, "
            + $"{walls} and {Counted(floor.Slab.Openings.Count, "opening")}";
        List<string> sentences = [.. notes.Sentences(grid.Point)];
        var origin = $"Imported from {DxfText.OneLine(fileName)}, in {unit.Name}. This file does not depend on the drawing.";
        var written = new FloorText(floor, grid).Write(Path.GetFileNameWithoutExtension(fileName), [origin, .. sentences]);
        var text = Formatter.Format(SyntaxTree.Parse(new("<floor>", written))) ?? written;
        return new(text, found, sentences, Compilation.Of(new("<floor>", text), files).Diagnostics);
    }

    private static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
