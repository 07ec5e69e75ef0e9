using PTLang.Compiler.Values;
using PTLang.Design.Checks;
using PTLang.Reports.Diff.Changes;
using PTLang.Reports.Diff.Log;
using PTLang.Reports.Diff.Matching;
using PTLang.Reports.Json;
using PTLang.Reports.Text;
using PTLang.Reports.Views;

namespace PTLang.Reports.Diff.Formats;

/// <summary>What <c>diff --format json</c> and <c>log --format json</c> print.</summary>
public static class DiffJson
{
    public static void Write(TextWriter output, Comparison comparison) => JsonBuilder.WriteVersioned(output, json =>
        {
            json.Text("status", Keywords.Of(comparison.Status));
            Write(json, "old", comparison.Old);
            Write(json, "new", comparison.New);
            json.Array("notes", comparison.Notes, note => json.Text("message", note));
            json.Array("floors", comparison.Floors, floor => Write(json, floor));
            json.Array("frames", comparison.Frames, frame => Write(json, frame));
            json.Units = comparison.Units;
            json.Array("totals", comparison.Totals, change => Write(json, change));
        });

    public static void Write(TextWriter output, RevisionLog log) => JsonBuilder.WriteVersioned(output, json =>
        {
            json.DeclareUnits(log.Units);
            json.Array("commits", log.Entries, entry => Write(json, entry), asReady: true);
            json.Array("notes", log.Notes, note => json.Text("message", note));
        });

    private static void Write(JsonBuilder json, string name, Revision revision) => json.Object(name, () =>
        {
            json.Text("label", revision.Label);
            json.Flag("compiles", revision.Errors.Count == 0);
            json.Array("diagnostics", revision.Errors, error =>
            {
                json.Text("file", error.Location.Source.Path);
                json.Number("line", error.Location.Line);
                json.Number("column", error.Location.Column);
                json.Text("code", error.Kind.Code);
                json.Text("message", error.Message);
            });
        });

    private static void Write(JsonBuilder json, FloorDiff floor)
    {
        json.Text("name", floor.Name);
        json.Text("status", Keywords.Of(floor.Status));
        json.DeclareUnits(floor.Units);
        json.Text("oldVerdict", floor.Old?.Design.Verdict);
        json.Text("newVerdict", floor.New?.Design.Verdict);
        json.Flag("restsOnChangedSteel", floor.RestsOn is not null);
        json.Array("inputs", floor.Inputs, change => Write(json, change));
        json.Array("results", floor.Results, change => Write(json, change));
        json.Array("site", floor.Quantities, change => Write(json, change));
    }

    private static void Write(JsonBuilder json, FrameDiff frame)
    {
        json.Text("name", frame.Name);
        json.Text("status", Keywords.Of(frame.Status));
        json.Text("oldName", frame.Old?.Name);
        json.Text("file", frame.File);
        json.Text("movedFrom", frame.MovedFrom);
        json.DeclareUnits(frame.Units);
        json.Text("oldVerdict", frame.Old?.Design.Verdict);
        json.Text("newVerdict", frame.New?.Design.Verdict);
        json.Flag("restsOnChangedSteel", frame.RestsOn is not null);
        json.Array("checks", frame.Checks, change => Write(json, change));
        json.Array("inputs", frame.Inputs, change => Write(json, change));
        json.Array("defaults", frame.Defaults, change => Write(json, change));
        json.Array("results", frame.Results, change => Write(json, change));
        json.Array("site", frame.OnSite.Concat(frame.Quantities), change => Write(json, change));
    }

    private static void Write(JsonBuilder json, CheckChange change)
    {
        json.Text("kind", change.Kind.Id);
        json.Text("where", change.Where);
        json.Text("change", Keywords.Of(change.Turn));
        json.Text("clause", (change.New ?? change.Old)!.Clause);
        json.Number("old", change.Old?.Rating?.Ratio);
        json.Number("new", change.New?.Rating?.Ratio);
        json.Text("reason", change.New is { Outcome: Outcome.NotChecked } ? change.New.Note : null);
    }

    private static void Write(JsonBuilder json, InputChange change)
    {
        Quantity? Amount(Value? value) => value is NumberValue number ? DistinctValueText.MeasureOf(number)?.Of(number.Amount) : null;
        json.Text("path", change.Path);
        json.Text("change", Keywords.Of(change.Kind));
        Side(json, "old", Amount(change.OldValue), (change.OldValue as TextValue)?.Text ?? change.Old);
        Side(json, "new", Amount(change.NewValue), (change.NewValue as TextValue)?.Text ?? change.New);
    }

    private static void Write(JsonBuilder json, ResultChange change)
    {
        json.Text("kind", change.Kind);
        json.Text("title", change.Title);
        json.Text("where", change.Where);
        Side(json, "old", change.OldAmount, change.Old);
        Side(json, "new", change.NewAmount, change.New);
        json.Optional("costIn", change.CostIn);
    }

    // Each side has its own unit, since a load may change from one per area to one per length.
    private static void Side(JsonBuilder json, string name, Quantity? amount, string? text)
    {
        if (amount is not { } known)
        {
            json.Text(name, text);
            return;
        }

        json.Number(name, known.Value, known.Measure);
        json.Unit($"{name}Unit", known.Measure);
    }

    private static void Write(JsonBuilder json, LogEntry entry)
    {
        json.Text("commit", entry.Commit);
        json.Text("date", entry.Date.ToString("yyyy-MM-dd'T'HH:mm:sszzz"));
        json.Text("author", entry.Author);
        json.Text("subject", entry.Subject);
        json.Flag("shallow", entry.Shallow);
        json.Flag("compiles", entry.Compiles);
        json.Flag("ok", entry is { Compiles: true, Standing.Ok: true });
        json.Text("verdict", entry.Verdict);
        if (entry.Worst is { } worst)
        {
            json.Object("worst", () =>
            {
                json.Text("kind", worst.Kind.Id);
                json.Text("frame", worst.Frame);
                json.Text("where", worst.Where);
                json.Number("ratio", worst.Rating.Ratio);
            });
        }

        if (entry.Quantities is { } all)
            json.Object("quantities", ResultFields.OfQuantities.Take(4), all);
    }
}
