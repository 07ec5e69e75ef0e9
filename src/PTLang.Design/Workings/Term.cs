using System.Runtime.CompilerServices;

namespace PTLang.Design.Workings;

/// <summary>A number in a clause. On a sheet that records, it also carries the formula that made it, so a clause is written once.</summary>
public readonly struct Term(double value, Formula? formula)
{
    public double Value => value;

    public Formula Formula => formula ?? new Constant(value);

    private bool Recorded => formula is not null;

    public static implicit operator Term(double constant) => new(constant, null);

    public static Term operator +(Term a, Term b) => Of('+', a, b, a.Value + b.Value);

    public static Term operator -(Term a, Term b) => Of('−', a, b, a.Value - b.Value);

    public static Term operator -(Term a) => new(-a.Value, a.Recorded ? new Call("−", [a.Formula]) : null);

    public static Term operator *(Term a, Term b) => Of('×', a, b, a.Value * b.Value);

    public static Term operator /(Term a, Term b) => Of('/', a, b, a.Value / b.Value);

    public static Term Power(Term a, Term exponent) => Of('^', a, exponent, Math.Pow(a.Value, exponent.Value));

    public static Term Exp(Term a) => new(Math.Exp(a.Value), a.Recorded ? new Call("exp", [a.Formula]) : null);

    public static Term Ln(Term a) => new(Math.Log(a.Value), a.Recorded ? new Call("ln", [a.Formula]) : null);

    public static Term Sqrt(Term a) => new(Math.Sqrt(a.Value), a.Recorded ? new Call("√", [a.Formula]) : null);

    public static Term Abs(Term a) => new(Math.Abs(a.Value), a.Recorded ? new Call("abs", [a.Formula]) : null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Min(Term a, Term b) => a.Recorded || b.Recorded ? Extreme("min", -1, a, b) : b.Value < a.Value ? b : a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Max(Term a, Term b) => a.Recorded || b.Recorded ? Extreme("max", 1, a, b) : b.Value > a.Value ? b : a;

    public static Term Min(params ReadOnlySpan<Term> terms) => Extreme("min", -1, terms);

    public static Term Max(params ReadOnlySpan<Term> terms) => Extreme("max", 1, terms);

    public static Term Within(Term a, Term least, Term most) => Min(Max(a, least), most);

    /// <summary>A sum that starts from nothing, without printing the zero.</summary>
    public static Term Add(Term? sum, Term next) => sum is { } earlier ? earlier + next : next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term Of(char op, Term a, Term b, double result) => new(result, a.Recorded || b.Recorded ? Joined(op, a, b) : null);

    // Kept apart, so that a quiet sheet's arithmetic compiles to that of plain numbers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Operation Joined(char op, Term a, Term b) => new(op, a.Formula, b.Formula);

    private static Term Extreme(string name, int sign, params ReadOnlySpan<Term> terms)
    {
        var (best, recorded) = (terms[0].Value, false);
        foreach (var term in terms)
            (best, recorded) = (sign * term.Value > sign * best ? term.Value : best, recorded || term.Recorded);
        return new(best, recorded ? new Call(name, Array.ConvertAll(terms.ToArray(), term => term.Formula)) : null);
    }
}
