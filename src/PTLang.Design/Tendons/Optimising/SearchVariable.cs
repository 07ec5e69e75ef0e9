namespace PTLang.Design.Tendons.Optimising;

/// <summary>One thing that the optimiser chooses, and the values that it may have, from the least up.</summary>
internal abstract record SearchVariable(double[] Values)
{
    public int Nearest(double value) => Enumerable.Range(0, Values.Length).MinBy(i => Math.Abs(Values[i] - value));
}

/// <summary>A tendon's strands. With none it is left out.</summary>
internal sealed record AmountChoice(int Tendon, double[] Values) : SearchVariable(Values);

internal sealed record TailChoice(int Tendon, Side End, double[] Values) : SearchVariable(Values);

internal sealed record HeightChoice(Placing.OpenHeight Height, double[] Values) : SearchVariable(Values)
{
    public (int Member, Level Level, double Offset)[] Places { get; } = Height.Places;
}
