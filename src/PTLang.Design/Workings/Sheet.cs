using System.Runtime.CompilerServices;
using PTLang.Design.Checks;
using PTLang.Design.Codes;
using PTLang.Engine.Quantities;

namespace PTLang.Design.Workings;

/// <summary>What a clause is worked on. It converts to the clause's own units, and keeps the steps only when someone wants to read them.</summary>
internal sealed class Sheet
{
    private static readonly Sheet QuietUs = new(false, null);
    private static readonly Sheet QuietSi = new(true, null);

    private readonly List<Step>? steps;
    private readonly Notation? notation;
    private (Term Demand, Term Capacity) result;

    private Sheet(bool metric, List<Step>? steps, Notation? notation = null) =>
        (Metric, this.steps, this.notation) = (metric, steps, notation);

    public bool Metric { get; }

    public bool Recording => steps is not null;

    /// <summary>The same units, with no record.</summary>
    public Sheet Aside => Quiet(Metric);

    public static Sheet Quiet(bool metric) => metric ? QuietSi : QuietUs;

    public static Working Record(bool metric, Action<Sheet> clause, Notation? notation = null)
    {
        var sheet = new Sheet(metric, [], notation);
        clause(sheet);
        return new(metric, sheet.steps!, sheet.result.Demand.Formula, sheet.result.Capacity.Formula);
    }

    /// <summary>A coefficient as the inch-pound and the metric edition each print it.</summary>
    public double Pick(double us, double si) => Metric ? si : us;

    /// <summary>A length or a stress that the editions print in their own units, in model units.</summary>
    public double Printed(double us, double si, Measure measure) => Metric ? si * measure.MetricBase : us;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Given(string name, double value, Measure measure, string? note = null)
    {
        var own = Metric ? value / measure.MetricBase : value;
        return steps is null ? own : Note(name, own, measure, note);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Let(string name, Term formula, Measure measure, string? note = null) =>
        steps is null ? formula : Note(name, formula, measure, note);

    public double InModel(Term term, Measure measure) => Metric ? term.Value * measure.MetricBase : term.Value;

    public Rating Rate(Term demand, Term capacity, Measure measure)
    {
        if (steps is not null)
            result = (demand, capacity);
        return new(InModel(demand, measure), InModel(capacity, measure), measure);
    }

    /// <summary>A least value against what the design has.</summary>
    public Rating Require(Term required, Term provided, Measure measure) => Rate(required, provided, measure) with { IsMinimum = true };

    private Term Note(string name, Term term, Measure measure, string? note)
    {
        var symbol = new Symbol(notation?.Of(name) ?? name, term.Value, measure);
        if (!steps!.Exists(step => step.Result == symbol))
            steps.Add(new(symbol, term.Formula is Constant ? null : term.Formula, note));
        return new(symbol.Value, symbol);
    }
}
