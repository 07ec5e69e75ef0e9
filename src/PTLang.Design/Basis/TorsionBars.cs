namespace PTLang.Design.Basis;

/// <summary>Bars along the whole of a member, spread evenly round the inside of its closed stirrups, with one in each corner.</summary>
public sealed record TorsionBars(int Member, BarSize Size, int Count);
