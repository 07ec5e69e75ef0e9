using PTLang.Design.Coverage;

namespace PTLang.Codes.Common;

/// <summary>Limit states that not every code or edition has, but that are exempt alike wherever they are.</summary>
internal static class UsualStates
{
    public static readonly LimitState Redistribution = new LimitState(CheckKind.Redistribution, Element.Members)
        .Unless("no moment is redistributed", (design, member) => !design.PeaksIn(member).Any(design.Loads.IsHinge));

    public static readonly LimitState StudLayout = new LimitState(CheckKind.StudLayout, Element.SlabColumn)
        .Unless("there are no studs", (design, support) => design.Steel.Studs.All(rails => rails.Support != support.Index));
}
