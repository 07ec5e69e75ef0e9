namespace PTLang.Codes.En1992.Basis;

/// <summary>The constants of the code that have a unit. Every term of its equations is in newtons and millimetres.</summary>
internal static class Ec2Terms
{
    public static Sheet Quiet { get; } = Sheet.Quiet(metric: true);

    public static Term MPa(this Sheet s, double stress) => s.Empirical(stress, Measure.Stress);

    public static Term Mm(this Sheet s, double length) => s.Empirical(length, Measure.Size);
}

/// <summary>A term that is the same at every station. It is worked once, and again only for a working.</summary>
internal sealed class FixedTerm(Func<Sheet, Term> clause)
{
    public double Value { get; } = clause(Ec2Terms.Quiet).Value;

    public Term On(Sheet s) => s.Recording ? clause(s) : Value;
}
