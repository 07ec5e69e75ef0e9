using PTLang.Ide.Completion;
using PTLang.Ide.Editing;
using PTLang.Syntax.Units;

namespace PTLang.Ide.Fixes;

/// <summary>For a number that lacks its unit: those of the file's system that would be accepted there. The choice is the user's.</summary>
internal static class MissingUnits
{
    private const int MostOffered = 3;

    public static IEnumerable<CodeFix> For(Problem problem, Document document, CancellationToken cancellation)
    {
        var (span, metric) = (problem.Span, document.PrefersMetric);
        if (problem.Severity is not Severity.Error || document.Tree.ItemsAt(span.Start).LastOrDefault() is not PropertySyntax property)
            return [];
        var value = property.Value.AndInner().FirstOrDefault(inner => inner.Span == span);
        if ((value is SignedSyntax signed ? signed.Operand : value) is not LiteralSyntax { Token: { Kind: TokenKind.Number, Unit: null } })
            return [];
        var block = document.Model.StatementAround(span.Start);
        if (block?.Schema.Property(property.Name.Text)?.Under(document.CodeIn(block), block.Keyword) is not { } schema)
            return [];

        var trials = ValueSuggestions
            .UnitsFor(schema.Type, metric)
            .Where(unit => unit.Metric != !metric && !cancellation.IsCancellationRequested)
            .Select(unit => unit == UnitOfMeasure.Percent ? unit.Symbol : $" {unit.Symbol}")
            .Select(unit => (Unit: unit, Rewrite: Rewrite.Of(document, new TextEdit(new(span.End, span.End), unit))))
            .Where(trial => !trial.Rewrite.Result.Compilation.Diagnostics.Any(one => IsAt(one.Location, trial.Rewrite.Result, span)))
            .ToList();
        cancellation.ThrowIfCancellationRequested();

        // If every unit brings a mistake elsewhere, that is one which this mistake had hidden.
        var fit = trials.Exists(trial => trial.Rewrite.Error is null) ? trials.FindAll(trial => trial.Rewrite.Error is null) : trials;
        return fit.Take(MostOffered).Select(trial =>
            new CodeFix($"Change to '{document.Source[span]}{trial.Unit}'", trial.Rewrite.Edits, [problem], Preferred: fit.Count == 1)
        );
    }

    private static bool IsAt(Location place, Document document, TextSpan span) => place.Source == document.Source && place.Span.Meets(span);
}
